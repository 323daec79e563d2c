package dev.milkrun.jobs.steps;

import dev.milkrun.esri.protocol.Replies;
import dev.milkrun.esri.result.Result;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.report.OutputFile;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes a job's files into its folder, several at a time. */
final class ResultFiles {
    private record File(String name, Content content) {}

    private ResultFiles() {}

    /** Returns the files' names. */
    static List<String> publish(JobFolder folder, Result result, boolean zipped, List<OutputFile> exports) {
        Content json = result::writeTo;
        List<File> files = new ArrayList<>();
        files.add(new File(JobStatus.RESULT, json));
        if (zipped) {
            files.add(new File(
                    JobStatus.ZIPPED_OUTPUTS,
                    out -> Replies.writeResultFile(new ByteArrayInputStream(json.toBytes()), out)));
        }
        for (OutputFile export : exports) {
            files.add(new File(export.name(), out -> out.write(export.content().get())));
        }
        files.parallelStream().forEach(file -> folder.publish(file.name(), file.content()));
        return files.stream().map(File::name).toList();
    }
}
