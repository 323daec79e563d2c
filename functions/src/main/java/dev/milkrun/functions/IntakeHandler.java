package dev.milkrun.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.milkrun.functions.mailbox.Inbox;
import dev.milkrun.functions.mailbox.Upload;
import jakarta.inject.Inject;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hears of each object that is put in the inbox. S3 tells a queue, which lets only two of these functions run at once. */
public class IntakeHandler extends Handler<IntakeHandler.Event> {
    /** From the queue or from S3. The message with which S3 tests a new queue has no records. */
    record Event(@Nullable List<Notice> records) {}

    /**
     * A message from the queue, or S3's notice of an upload. Release 0.1.0 had S3 call the function itself.
     *
     * @param body a message's: S3's own event, as text
     */
    record Notice(@Nullable String body, String eventTime, Subject s3) {}

    record Subject(Created object) {}

    record Created(String key, String eTag, long size, String sequencer) {}

    @Inject
    Inbox inbox;

    public IntakeHandler() {
        super(Event.class);
    }

    /** Returns how many uploads it was told of. */
    @Override
    Integer handle(Event event, Instant deadline) {
        List<Upload> uploads = uploadsIn(event).toList();
        uploads.forEach(inbox::receive);
        return uploads.size();
    }

    private static Stream<Upload> uploadsIn(Event event) {
        return Stream.ofNullable(event.records())
                .flatMap(List::stream)
                .flatMap(notice -> notice.body() == null ? Stream.of(upload(notice)) : uploadsIn(parse(notice.body())));
    }

    private static Event parse(String body) {
        try {
            return JSON.readValue(body, Event.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Upload upload(Notice notice) {
        Created object = notice.s3().object();
        return new Upload(
                URLDecoder.decode(object.key(), UTF_8),
                object.eTag(),
                object.size(),
                object.sequencer(),
                Instant.parse(notice.eventTime()));
    }
}
