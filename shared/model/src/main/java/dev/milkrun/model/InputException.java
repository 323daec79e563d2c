package dev.milkrun.model;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used at all: the user's to fix, and never shown with a stack trace. */
public final class InputException extends RuntimeException {
    private final transient List<Message> messages;

    public InputException(List<Message> messages) {
        super(messages.stream().map(Message::description).collect(Collectors.joining("\n")));
        this.messages = List.copyOf(messages);
    }

    public InputException(MessageCode code, String text) {
        this(List.of(Message.error(code, text)));
    }

    public InputException(String text) {
        this(List.of(Message.error(text)));
    }

    public List<Message> messages() {
        return messages;
    }
}
