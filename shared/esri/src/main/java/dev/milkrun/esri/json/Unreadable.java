package dev.milkrun.esri.json;

import dev.milkrun.model.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Words the ways in which a file cannot be opened. */
public final class Unreadable {
    private Unreadable() {}

    public static InputException file(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException(file + " does not exist.");
        }
        return new InputException(file + " cannot be read: "
                + (cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage()) + ".");
    }
}
