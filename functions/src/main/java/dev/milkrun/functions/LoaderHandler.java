package dev.milkrun.functions;

import dev.milkrun.functions.regions.RegionVolume;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.s3.S3Client;

/** Called by {@code milkrun publish} to switch to a region that it has uploaded, or to withdraw one. */
public class LoaderHandler extends Handler<LoaderHandler.Event> {
    /**
     * What to change. With neither field, the call only asks.
     *
     * @param install the prefix in the bucket under which a region's files lie
     * @param withdraw a region's name
     */
    record Event(@Nullable String install, @Nullable String withdraw) {}

    /** Where to upload, and the version that each region now has. */
    record Reply(String bucket, Map<String, String> regions) {}

    @Inject
    RegionVolume volume;

    @Inject
    S3Client s3;

    @Inject
    @Value("${bucket}")
    String bucket;

    public LoaderHandler() {
        super(Event.class);
    }

    @Override
    Reply handle(Event event, Instant deadline) {
        if (event.install() != null) {
            volume.install(file -> s3.getObject(get -> get.bucket(bucket).key(event.install() + file)));
        }
        if (event.withdraw() != null) {
            volume.withdraw(event.withdraw());
        }
        return new Reply(bucket, volume.currentVersions());
    }
}
