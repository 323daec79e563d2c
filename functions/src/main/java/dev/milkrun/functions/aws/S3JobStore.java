package dev.milkrun.functions.aws;

import dev.milkrun.jobs.store.Backoff;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.Tagged;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import software.amazon.awssdk.awscore.presigner.PresignedRequest;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.ListObjectsV2Response;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.ObjectIdentifier;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;
import software.amazon.awssdk.services.s3.model.S3Error;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.services.s3.model.S3Object;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** Jobs in a bucket, changed safely by S3's conditional writes. */
public final class S3JobStore implements JobStore {
    private static final Duration LINK_LIFE = Duration.ofMinutes(15);
    private static final int NOT_FOUND = 404;
    private static final int RACED = 409;
    private static final int CONDITION_FAILED = 412;

    private final S3Client s3;
    private final Supplier<S3Presigner> presigner;
    private final String bucket;

    public S3JobStore(S3Client s3, Supplier<S3Presigner> presigner, String bucket) {
        this.s3 = s3;
        this.presigner = presigner;
        this.bucket = bucket;
    }

    @Override
    public Optional<InputStream> open(String key) {
        return ifPresent(() -> s3.getObject(get -> get.bucket(bucket).key(key)));
    }

    @Override
    public Optional<Tagged> read(String key) {
        return ifPresent(() -> s3.getObjectAsBytes(get -> get.bucket(bucket).key(key)))
                .map(object ->
                        new Tagged(object.asByteArrayUnsafe(), object.response().eTag()));
    }

    private static <T> Optional<T> ifPresent(Supplier<T> get) {
        try {
            return Optional.of(get.get());
        } catch (NoSuchKeyException absent) {
            return Optional.empty();
        }
    }

    @Override
    public void write(String key, Content content) {
        put(request(key), content.toBytes());
    }

    /** A write that raced another says nothing of which one won, so it is tried again. */
    @Override
    public boolean create(String key, byte[] bytes) {
        for (Backoff backoff = new Backoff(key); ; backoff.pause()) {
            try {
                put(request(key).ifNoneMatch("*"), bytes);
                return true;
            } catch (S3Exception e) {
                if (e.statusCode() == CONDITION_FAILED) {
                    return false;
                }
                if (e.statusCode() != RACED) {
                    throw e;
                }
            }
        }
    }

    @Override
    public boolean swap(String key, String tag, byte[] bytes) {
        try {
            put(request(key).ifMatch(tag), bytes);
            return true;
        } catch (S3Exception e) {
            if (Set.of(CONDITION_FAILED, RACED, NOT_FOUND).contains(e.statusCode())) {
                return false;
            }
            throw e;
        }
    }

    @Override
    public List<String> keys(String prefix, String after, int most) {
        return s3
                .listObjectsV2(list -> list.bucket(bucket)
                        .prefix(prefix)
                        .startAfter(after.isEmpty() ? null : after)
                        .maxKeys(most))
                .contents()
                .stream()
                .map(S3Object::key)
                .toList();
    }

    /** A page of the listing holds a thousand keys at most, which is just what one deletion takes. */
    @Override
    public void deleteAll(String prefix) {
        for (ListObjectsV2Response page :
                s3.listObjectsV2Paginator(list -> list.bucket(bucket).prefix(prefix))) {
            List<ObjectIdentifier> objects = page.contents().stream()
                    .map(object -> ObjectIdentifier.builder().key(object.key()).build())
                    .toList();
            if (!objects.isEmpty()) {
                List<S3Error> refused = s3.deleteObjects(
                                call -> call.bucket(bucket).delete(delete -> delete.objects(objects)))
                        .errors();
                if (!refused.isEmpty()) {
                    throw new IllegalStateException("S3 did not delete " + refused.get(0));
                }
            }
        }
    }

    private PutObjectRequest.Builder request(String key) {
        return PutObjectRequest.builder().bucket(bucket).key(key);
    }

    /** Streams from the array, which the SDK would otherwise copy. */
    private void put(PutObjectRequest.Builder request, byte[] bytes) {
        s3.putObject(
                request.build(),
                RequestBody.fromContentProvider(
                        () -> new ByteArrayInputStream(bytes), bytes.length, "application/octet-stream"));
    }

    @Override
    public Optional<URI> link(String key, String contentType, String disposition) {
        return uri(presigner
                .get()
                .presignGetObject(link -> link.signatureDuration(LINK_LIFE)
                        .getObjectRequest(get -> get.bucket(bucket)
                                .key(key)
                                .responseContentType(contentType)
                                .responseContentDisposition(disposition))));
    }

    @Override
    public Optional<URI> uploadLink(String key) {
        return uri(presigner
                .get()
                .presignPutObject(link -> link.signatureDuration(LINK_LIFE)
                        .putObjectRequest(request(key).build())));
    }

    private static Optional<URI> uri(PresignedRequest signed) {
        return Optional.of(URI.create(signed.url().toString()));
    }
}
