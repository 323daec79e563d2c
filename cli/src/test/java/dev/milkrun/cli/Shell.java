package dev.milkrun.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;

/** Runs scripts and commands as processes of their own. */
final class Shell {
    private Shell() {}

    static ProcessBuilder command(Path workingFolder, Object... words) {
        return new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList()).directory(workingFolder.toFile());
    }

    /** For commands that say little: standard error must fit in its pipe. */
    static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
