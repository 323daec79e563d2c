package dev.milkrun.model;

import org.jspecify.annotations.Nullable;

/** Something that the user should read. */
public record Message(Level level, @Nullable MessageCode code, String text) {
    /** How much it matters. */
    public enum Level {
        INFO,
        WARNING,
        ERROR
    }

    public static Message info(String text) {
        return new Message(Level.INFO, null, text);
    }

    public static Message warning(String text) {
        return new Message(Level.WARNING, null, text);
    }

    public static Message warning(MessageCode code, String text) {
        return new Message(Level.WARNING, code, text);
    }

    public static Message error(String text) {
        return new Message(Level.ERROR, null, text);
    }

    public static Message error(MessageCode code, String text) {
        return new Message(Level.ERROR, code, text);
    }

    /**
     * The message as a person should see it when no plan could be made. Esri's protocol has such a job succeed, and so sends
     * what stopped the plan as warnings.
     */
    public Message asCauseOfFailure() {
        boolean stopsPlan =
                code != null && code != MessageCode.PARTIAL_SOLUTION && code != MessageCode.UNSUPPORTED_RESTRICTION;
        return stopsPlan ? new Message(Level.ERROR, code, text) : this;
    }

    /** As Esri words it: "ERROR 030096: text". */
    public String description() {
        return code == null ? text : level + " " + code.number() + ": " + text;
    }
}
