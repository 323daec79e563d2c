package dev.milkrun.cli.console;

import dev.milkrun.model.Message;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.regex.Pattern;

/** Standard error: messages, and progress as a bar on a terminal or as plain lines in a pipe. Thread-safe. */
public final class Console {
    /** Control characters, line separators and changes of writing direction, any of which could forge output. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private static final Duration BETWEEN_LINES = Duration.ofSeconds(5);
    private static final int BAR_WIDTH = 20;

    /** A bar that wrapped could not be redrawn in place. */
    private static final int LINE_WIDTH = 79;

    private final PrintWriter err;
    private final boolean terminal;
    private int drawn;
    private String phase = "";
    private long lastLine;

    Console(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. Failing that, we guess. */
    public static Console on(PrintWriter err) {
        String told = System.getProperty("milkrun.terminal");
        return new Console(err, told != null ? Boolean.parseBoolean(told) : hasConsole());
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no isTerminal(); on 22 to 24 this errs towards a bar.
    private static boolean hasConsole() {
        return System.console() != null;
    }

    /** Users' text as one harmless line. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    public synchronized void line(String text) {
        clear();
        err.println(printable(text));
        err.flush();
    }

    public void error(String text) {
        show(Message.error(text));
    }

    public void show(Message message) {
        boolean labelled = message.code() != null || message.level() == Message.Level.INFO;
        line(labelled ? message.description() : message.level() + ": " + message.text());
    }

    /** What precedes a colon in the message names the phase. A pipe hears of each phase, then every few seconds. */
    public synchronized void progress(String message, int percent) {
        if (terminal) {
            int filled = percent * BAR_WIDTH / 100;
            draw("[%s%s] %3d%% %s".formatted("#".repeat(filled), "-".repeat(BAR_WIDTH - filled), percent, message));
            return;
        }
        String now = message.replaceFirst(":.*", "");
        if (!now.equals(phase) || System.nanoTime() - lastLine >= BETWEEN_LINES.toNanos()) {
            line("%3d%% %s".formatted(percent, message));
            phase = now;
            lastLine = System.nanoTime();
        }
    }

    synchronized void clear() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }

    /** Spaces wipe the old bar, since not every Windows console knows escape codes. */
    private void draw(String bar) {
        String shown = bar.substring(0, Math.min(bar.length(), LINE_WIDTH));
        err.print("\r" + shown + " ".repeat(Math.max(0, drawn - shown.length())));
        err.flush();
        drawn = shown.length();
    }
}
