package dev.milkrun.cli;

import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.store.AtomicFiles;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.model.InputException;
import dev.milkrun.report.PlanFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The folder that {@code solve} writes to. It ends up holding one plan's files, never a mix of two. */
final class OutputFolder {
    private final Path folder;

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Refuses now what would otherwise fail after a long search, or destroy the request. */
    static OutputFolder at(Path folder, Path request) throws IOException {
        requireWritable(folder);
        if (Files.exists(folder)
                && Files.exists(request)
                && wouldOverwrite(folder.toRealPath(), request.toRealPath())) {
            throw new InputException("Writing to " + folder + " would overwrite the request. Choose another --out.");
        }
        return new OutputFolder(folder);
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

    /** The result goes last, so that whoever waits for it finds the rest in place. */
    void write(List<String> names, Function<String, byte[]> contents) throws IOException {
        removeEarlierExports(names);
        for (String name : names) {
            if (!name.equals(JobStatus.RESULT)) {
                AtomicFiles.write(folder.resolve(name), Content.of(contents.apply(name)));
            }
        }
        AtomicFiles.write(folder.resolve(JobStatus.RESULT), Content.of(contents.apply(JobStatus.RESULT)));
    }

    /** Only beside an earlier result, since elsewhere a file with one of these names is the user's own. */
    private void removeEarlierExports(List<String> replaced) throws IOException {
        if (!Files.exists(folder.resolve(JobStatus.RESULT))) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(OutputFolder::isExport).toList()) {
                if (!replaced.contains(file.getFileName().toString())) {
                    Files.delete(file);
                }
            }
        }
    }

    private static boolean isExport(Path file) {
        String name = file.getFileName().toString();
        return name.equals(JobStatus.ZIPPED_OUTPUTS) || PlanFiles.isPlanFile(name);
    }

    String summary(List<String> names) {
        String result = "Wrote " + folder.resolve(JobStatus.RESULT);
        return names.contains(PlanFiles.REPORT)
                ? result + " and the exports. Open " + folder.resolve(PlanFiles.REPORT) + " for the map."
                : result + ".";
    }
}
