package dev.milkrun.cli;

import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.store.AtomicFiles;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.model.InputException;
import dev.milkrun.report.PlanFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/** The folder that {@code solve} writes to. It ends up holding one plan's files, never a mix of two, and every file of the user's. */
final class OutputFolder {
    /** How every release begins a result. */
    private static final String RESULT_START = "{\"format_version\":";

    private final Path folder;

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Refuses now what would otherwise fail after a long search, or destroy a file of the user's. */
    static OutputFolder at(Path folder, Path request) throws IOException {
        requireWritable(folder);
        if (Files.exists(folder)
                && Files.exists(request)
                && wouldOverwrite(folder.toRealPath(), request.toRealPath())) {
            throw new InputException("Writing to " + folder + " would overwrite the request. Choose another --out.");
        }
        OutputFolder output = new OutputFolder(folder);
        output.earlierFiles();
        return output;
    }

    /** The folder need not exist yet. */
    static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException("Cannot write to " + folder + ": " + existing + " is a file, not a folder.");
        }
        if (!Files.isWritable(existing)) {
            throw new InputException("Cannot write to " + folder + ": permission denied.");
        }
    }

    private static boolean wouldOverwrite(Path folder, Path request) {
        return folder.equals(request)
                || (folder.equals(request.getParent()) && (isExport(request) || request.endsWith(JobStatus.RESULT)));
    }

    /**
     * Every file is written aside before any is replaced, so a full disk leaves the earlier plan whole. The result goes
     * last, so that whoever waits for it finds the rest in place.
     */
    void write(List<String> names, Function<String, byte[]> contents) throws IOException {
        Path drafts =
                folder.resolve(".%x.part".formatted(ThreadLocalRandom.current().nextLong()));
        try {
            draft(drafts, names, contents);
            for (Path earlier : earlierFiles()) {
                if (!names.contains(earlier.getFileName().toString())) {
                    Files.delete(earlier);
                }
            }
            for (String name : names.stream()
                    .sorted(Comparator.comparing(JobStatus.RESULT::equals))
                    .toList()) {
                Files.move(drafts.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (Path left : filesIn(drafts)) {
                Files.delete(left);
            }
            Files.deleteIfExists(drafts);
        }
    }

    private void draft(Path drafts, List<String> names, Function<String, byte[]> contents) {
        try {
            for (String name : names) {
                AtomicFiles.write(drafts.resolve(name), Content.of(contents.apply(name)));
            }
        } catch (IOException e) {
            String why = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
            throw new InputException("Cannot write the plan to %s: %s. Nothing there has been changed."
                    .formatted(folder, Objects.requireNonNullElse(why, "permission denied")));
        }
    }

    /** The files of the plan that is here now. Refuses the folder if a file with such a name is not from a plan. */
    private List<Path> earlierFiles() throws IOException {
        boolean holdsPlan = begins(folder.resolve(JobStatus.RESULT), RESULT_START);
        List<Path> files = filesIn(folder).stream()
                .filter(file -> isExport(file) || file.endsWith(JobStatus.RESULT))
                .toList();
        for (Path file : files) {
            boolean isTable = file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
            if (!holdsPlan || !begins(file, isTable ? PlanFiles.CSV_START : "")) {
                throw new InputException(file + " is not part of an earlier plan, and writing one would replace it."
                        + " Choose another --out, or move the file.");
            }
        }
        return files;
    }

    private static boolean begins(Path file, String start) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        byte[] expected = start.getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(expected.length), expected);
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static boolean isExport(Path file) {
        // On Windows and macOS, Routes.csv is the same file as routes.csv.
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.equals(JobStatus.ZIPPED_OUTPUTS) || PlanFiles.isPlanFile(name);
    }

    String summary(List<String> names) {
        String result = "Wrote " + folder.resolve(JobStatus.RESULT);
        return names.contains(PlanFiles.REPORT)
                ? result + " and the exports. Open " + folder.resolve(PlanFiles.REPORT) + " for the map."
                : result + ".";
    }
}
