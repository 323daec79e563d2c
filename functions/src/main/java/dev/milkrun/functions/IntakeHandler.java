package dev.milkrun.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.functions.mailbox.Inbox;
import dev.milkrun.functions.mailbox.Upload;
import jakarta.inject.Inject;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.List;

/** Hears from S3 of each object that is put in the inbox. */
public class IntakeHandler extends Handler<IntakeHandler.Event> {
    record Event(List<Notice> records) {}

    record Notice(String eventTime, Subject s3) {}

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
        event.records().stream().map(IntakeHandler::upload).forEach(inbox::receive);
        return event.records().size();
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
