package dev.milkrun.functions.mailbox;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.StoredJson;
import dev.milkrun.model.Message;
import dev.milkrun.report.OutputFile;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.MetadataDirective;
import software.amazon.awssdk.services.s3.model.TaggingDirective;

/** Answers each upload with its result files, or with a file that says what went wrong. */
@Singleton
public class Outbox {
    /** Written last, so that whoever watches the outbox knows that the answer is whole. */
    private static final String LAST_FILE = JobStatus.RESULT;

    /** Where a job's answer goes. Only a job that came from the inbox has one. */
    record Address(String folder) {}

    private final S3Client s3;
    private final String bucket;
    private final JobStore store;

    Outbox(S3Client s3, @Value("${bucket}") String bucket, JobStore store) {
        this.s3 = s3;
        this.bucket = bucket;
        this.store = store;
    }

    void expect(Upload upload) {
        store.create(
                addressKey(upload.job()),
                StoredJson.of(new Address(upload.answerFolder())).toBytes());
    }

    /** Answers for a job that has ended, unless it did not come from the inbox or has been answered. */
    public void deliver(JobId job, JobStatus status) {
        Optional<Address> address =
                store.open(addressKey(job)).map(in -> StoredJson.read(addressKey(job), in, Address.class));
        String receipt = job.prefix() + "delivered";
        if (address.isEmpty() || store.read(receipt).isPresent()) {
            return;
        }
        String folder = address.get().folder();
        if (!status.solved()) {
            writeError(folder, status.messages());
        }
        status.files().stream()
                .filter(file -> !file.equals(LAST_FILE))
                .parallel()
                .forEach(file -> copy(job, file, folder));
        if (status.files().contains(LAST_FILE)) {
            copy(job, LAST_FILE, folder);
        }
        store.create(receipt, new byte[0]);
    }

    void refuse(Upload upload, List<Message> why) {
        writeError(upload.answerFolder(), why);
    }

    void advise(String inboxFolder, String text) {
        writeText(Upload.outboxOf(inboxFolder) + "how-to-start.txt", text + "\n");
    }

    private void copy(JobId job, String file, String folder) {
        s3.copyObject(copy -> copy.sourceBucket(bucket)
                .sourceKey(job.fileKey(file))
                .destinationBucket(bucket)
                .destinationKey(folder + file)
                .metadataDirective(MetadataDirective.REPLACE)
                .taggingDirective(TaggingDirective.REPLACE)
                .contentType(OutputFile.mediaTypeOf(file)));
    }

    private void writeError(String folder, List<Message> messages) {
        String lines =
                messages.stream().map(message -> message.description() + "\n").collect(Collectors.joining());
        writeText(folder + "error.txt", "No plan was made.\n\n" + lines);
    }

    private void writeText(String key, String text) {
        s3.putObject(
                put -> put.bucket(bucket).key(key).contentType("text/plain; charset=utf-8"),
                RequestBody.fromString(text));
    }

    private static String addressKey(JobId job) {
        return job.prefix() + "outbox.json";
    }
}
