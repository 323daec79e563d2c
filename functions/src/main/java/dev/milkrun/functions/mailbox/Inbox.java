package dev.milkrun.functions.mailbox;

import dev.milkrun.esri.Request;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.model.InputException;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.services.s3.model.S3Object;
import software.amazon.awssdk.services.s3.model.TaggingDirective;

/**
 * Makes jobs of uploads. A request is one file, or a folder of tables. Nothing tells when a folder is complete, so it
 * waits for a file named {@code ready}.
 */
@Singleton
public class Inbox {
    private static final long LARGEST_REQUEST = ApiLimits.LOCAL.requestBytes();
    private static final String READY = "ready";
    private static final Pattern PART_OF_FOLDER = Pattern.compile("(?i).*\\.(csv|tsv|txt|geojson)|parameters\\.json");

    /** What file managers and Excel leave beside a file. */
    private static final Pattern LITTER = Pattern.compile("(?i)|\\..*|~\\$.*|thumbs\\.db|desktop\\.ini");

    private final S3Client s3;
    private final String bucket;
    private final Jobs jobs;
    private final Ledger ledger;
    private final Outbox outbox;

    Inbox(S3Client s3, @Value("${bucket}") String bucket, Jobs jobs, Ledger ledger, Outbox outbox) {
        this.s3 = s3;
        this.bucket = bucket;
        this.jobs = jobs;
        this.ledger = ledger;
        this.outbox = outbox;
    }

    /** Can be repeated: an upload that is announced twice makes one job. */
    public void receive(Upload upload) {
        String name = upload.fileName();
        if (LITTER.matcher(name).matches()) {
            return;
        }
        if (upload.isInSubfolder() && PART_OF_FOLDER.matcher(name).matches()) {
            outbox.advise(
                    upload.folder(),
                    "When all the tables are in %s, put an empty file named %s beside them."
                            .formatted(upload.folder(), READY));
            return;
        }
        try {
            submit(upload, upload.isInSubfolder() && name.equalsIgnoreCase(READY));
        } catch (InputException e) {
            outbox.refuse(upload, e.messages());
        }
    }

    private void submit(Upload upload, boolean wholeFolder) {
        JobId job = upload.job();
        if (ledger.status(job).isEmpty()) {
            if (wholeFolder) {
                zipFolder(upload);
            } else {
                copyFile(upload);
            }
            outbox.expect(upload);
        }
        jobs.submitStored(job, wholeFolder ? Submission.of(upload.folder()) : submissionOfFile(upload));
    }

    /** A list of stops gets its depot and vehicles from the object's metadata, which the job's copy of it has too. */
    private Submission submissionOfFile(Upload upload) {
        Map<String, String> metadata = s3.headObject(
                        head -> head.bucket(bucket).key(upload.job().requestKey()))
                .metadata();
        return Submission.of(upload.fileName()).with(Request.parametersAmong(metadata));
    }

    private void copyFile(Upload upload) {
        checkSize(upload.key(), upload.bytes());
        whileReadable(
                upload.key(),
                () -> s3.copyObject(copy -> copy.sourceBucket(bucket)
                        .sourceKey(upload.key())
                        .copySourceIfMatch(upload.etag())
                        // Copying a file's tags, as S3 otherwise would, takes two more permissions.
                        .taggingDirective(TaggingDirective.REPLACE)
                        .destinationBucket(bucket)
                        .destinationKey(upload.job().requestKey())));
    }

    private void zipFolder(Upload ready) {
        String folder = ready.folder();
        List<S3Object> tables =
                s3
                        .listObjectsV2Paginator(
                                list -> list.bucket(bucket).prefix(folder).delimiter("/"))
                        .contents()
                        .stream()
                        .filter(file -> PART_OF_FOLDER
                                .matcher(file.key().substring(folder.length()))
                                .matches())
                        .toList();
        checkSize(folder, tables.stream().mapToLong(S3Object::size).sum());
        whileReadable(folder, () -> jobs.store().write(ready.job().requestKey(), out -> zip(tables, folder, out)));
    }

    private void zip(List<S3Object> tables, String folder, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (S3Object table : tables) {
            zip.putNextEntry(new ZipEntry(table.key().substring(folder.length())));
            try (InputStream in =
                    s3.getObject(get -> get.bucket(bucket).key(table.key()).ifMatch(table.eTag()))) {
                in.transferTo(zip);
            }
        }
        zip.finish();
    }

    private static void checkSize(String key, long bytes) {
        if (bytes > LARGEST_REQUEST) {
            throw new InputException("%s holds %d MB, and a request may hold %d MB at most."
                    .formatted(key, (bytes >> 20) + 1, LARGEST_REQUEST >> 20));
        }
    }

    private static void whileReadable(String key, Runnable read) {
        try {
            read.run();
        } catch (S3Exception e) {
            if (e.statusCode() == HttpURLConnection.HTTP_FORBIDDEN) {
                throw new InputException("The stack may not read " + key + ". Is it encrypted with a key of your own?");
            }
            if (e.statusCode() != HttpURLConnection.HTTP_NOT_FOUND
                    && e.statusCode() != HttpURLConnection.HTTP_PRECON_FAILED) {
                throw e;
            }
            throw new InputException(key + " was replaced or deleted before it could be read.");
        }
    }
}
