package dev.milkrun.functions.mailbox;

import dev.milkrun.jobs.JobId;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/**
 * An object that was put in the inbox.
 *
 * @param sequencer tells one upload to a key from the next, and is the same when S3 announces an upload twice
 */
public record Upload(String key, String etag, long bytes, String sequencer, Instant time) {
    private static final String INBOX = "inbox/";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

    /** Leaves room for the outbox's additions within S3's 1,024 bytes, at four bytes a character. */
    private static final int LONGEST_PATH = 200;

    JobId job() {
        return JobId.derivedFrom(key + "\n" + sequencer);
    }

    String fileName() {
        return key.substring(key.lastIndexOf('/') + 1);
    }

    /** The key's folder, with its slash. */
    String folder() {
        return key.substring(0, key.lastIndexOf('/') + 1);
    }

    boolean isInSubfolder() {
        return !folder().equals(INBOX);
    }

    /** A folder for this upload alone, so that a second upload of the same name overwrites no answer. */
    String answerFolder() {
        return outboxOf(key) + STAMP.format(time) + "-" + job() + "/";
    }

    /** The outbox's folder for a file or folder of the inbox, with its slash. */
    static String outboxOf(String inboxKey) {
        StringBuilder path = new StringBuilder("outbox/");
        inboxKey.substring(INBOX.length()).codePoints().limit(LONGEST_PATH).forEach(path::appendCodePoint);
        return path.toString().replaceFirst("/?$", "/");
    }
}
