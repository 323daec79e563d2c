package dev.milkrun.jobs.api;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** Fits a reply to the wire: compressed if the client can take it, and by way of the store if it is still too large. */
final class Delivery {
    private static final int WORTH_COMPRESSING = 1_024;
    private static final Pattern ACCEPTS_GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");
    private static final Pattern TEXT = Pattern.compile("^text/|json|gpx");

    private final JobStore store;
    private final long inlineBytes;

    Delivery(JobStore store, long inlineBytes) {
        this.store = store;
        this.inlineBytes = inlineBytes;
    }

    ApiResponse of(ApiRequest request, ApiResponse plain) {
        ApiResponse sent = isWorthCompressing(request, plain) ? compressed(plain) : plain;
        // The pages call the API by relative paths, so they work only from the service's own address.
        boolean isPage = List.of("/", "/desk", "/driver").contains(request.rawPath());
        return isPage || sent.body().length <= inlineBytes ? sent : redirected(request, plain);
    }

    private static boolean isWorthCompressing(ApiRequest request, ApiResponse plain) {
        return plain.body().length >= WORTH_COMPRESSING
                && ACCEPTS_GZIP.matcher(request.header("Accept-Encoding")).find()
                && TEXT.matcher(plain.contentType()).find();
    }

    private static ApiResponse compressed(ApiResponse plain) {
        Content gzip = out -> {
            try (OutputStream zipped = new GZIPOutputStream(out, 1 << 16)) {
                zipped.write(plain.body());
            }
        };
        return new ApiResponse(plain.status(), plain.headers(), gzip.toBytes()).with("Content-Encoding", "gzip");
    }

    /** 303, because a 307 would make the client repeat its POST. The copy is deleted with its job, or expires. */
    private ApiResponse redirected(ApiRequest request, ApiResponse plain) {
        JobId job = Pattern.compile("/")
                .splitAsStream(request.rawPath().toLowerCase(Locale.ROOT))
                .flatMap(segment -> JobId.parse(segment).stream())
                .findFirst()
                .orElseGet(JobId::random);
        String key = job.prefix() + "replies/" + UUID.randomUUID();
        store.write(key, Content.of(plain.body()));
        URI link = store.link(key, plain.contentType(), plain.headers().getOrDefault("Content-Disposition", "inline"))
                .orElseThrow(() -> ApiException.http(500, "The reply is too large to send."));
        return new ApiResponse(303, Map.of("Location", link.toString()), new byte[0]);
    }
}
