package dev.milkrun.jobs.store;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a crash or a full disk leaves the old one or the new one, never a part. */
public final class AtomicFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    private AtomicFiles() {}

    /** Creates the file's folder if need be. */
    public static void write(Path file, Content content) throws IOException {
        Path target = file.toAbsolutePath();
        Files.createDirectories(target.getParent());
        Path draft = target.resolveSibling(
                ".%x.part".formatted(ThreadLocalRandom.current().nextLong()));
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), BUFFER_BYTES)) {
                content.writeTo(out);
            }
            try (FileOutputStream written = new FileOutputStream(draft.toFile(), true)) {
                written.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Whether the file is one that is still being written. */
    static boolean isDraft(Path file) {
        return String.valueOf(file.getFileName()).matches("\\.\\p{XDigit}+\\.part");
    }
}
