package dev.milkrun.functions.watch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;

/** Libraries log errors only: below that they print headers, and so tokens. */
final class JsonLogger extends LegacyAbstractLogger {
    private final boolean ours;

    JsonLogger(String name) {
        this.name = name;
        this.ours = name.startsWith("dev.milkrun.");
    }

    @Override
    public boolean isTraceEnabled() {
        return false;
    }

    @Override
    public boolean isDebugEnabled() {
        return false;
    }

    @Override
    public boolean isInfoEnabled() {
        return ours;
    }

    @Override
    public boolean isWarnEnabled() {
        return ours;
    }

    @Override
    public boolean isErrorEnabled() {
        return true;
    }

    @Override
    protected @Nullable String getFullyQualifiedCallerName() {
        return null;
    }

    @Override
    protected void handleNormalizedLoggingCall(
            Level level, Marker marker, String pattern, Object[] arguments, @Nullable Throwable cause) {
        ObjectNode entry = JsonLog.entry(level, MessageFormatter.basicArrayFormat(pattern, arguments));
        if (cause != null) {
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            entry.put("cause", trace.toString());
        }
        JsonLog.write(entry.put("logger", name));
    }
}
