package dev.milkrun.functions.watch;

import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Sends SLF4J to the JSON log. Only the Lambda package names it as a service. Powertools would do the same by way of
 * Log4j or Logback, whose start every cold function would pay for.
 */
public final class JsonLogProvider implements SLF4JServiceProvider {
    private static final class ProcessContext extends NOPMDCAdapter {
        @Override
        public void put(String key, String value) {
            JsonLog.CONTEXT.put(key, value);
        }

        @Override
        public void clear() {
            JsonLog.CONTEXT.clear();
        }
    }

    @Override
    public ILoggerFactory getLoggerFactory() {
        return JsonLogger::new;
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return new BasicMarkerFactory();
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return new ProcessContext();
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0.99";
    }

    @Override
    public void initialize() {}
}
