package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a {@code multipart/form-data} body (RFC 7578) that is already in memory. */
final class Multipart {
    private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary=(?:\"([^\"]{1,70})\"|([^;\\s]{1,70}))");
    private static final Pattern NAME = Pattern.compile("(?i)[;\\s]name=\"?([^\";\\r\\n]{0,200})");
    private static final String BLANK_LINE = "\r\n\r\n";

    private Multipart() {}

    /** Hands over each named part's name and content. */
    static void read(String contentType, byte[] body, BiConsumer<ByteBuffer, ByteBuffer> parts) {
        // In ISO 8859-1 a character is a byte, so positions in the text are positions in the body.
        String text = new String(body, ISO_8859_1);
        String delimiter = "--" + boundary(contentType);
        int start = text.indexOf(delimiter);
        while (start < 0 || !text.startsWith("--", start + delimiter.length())) {
            int content = text.indexOf(BLANK_LINE, start);
            int end = text.indexOf("\r\n" + delimiter, content + 2);
            if (start < 0 || content < 0 || end < 0) {
                throw ApiException.badRequest("The multipart body is cut short, or does not use its boundary.");
            }
            Matcher name = NAME.matcher(text).region(start, content);
            if (name.find()) {
                parts.accept(
                        slice(body, name.start(1), name.end(1)),
                        slice(body, Math.min(end, content + BLANK_LINE.length()), end));
            }
            start = end + 2;
        }
    }

    private static String boundary(String contentType) {
        Matcher boundary = BOUNDARY.matcher(contentType);
        if (!boundary.find()) {
            throw ApiException.badRequest("The Content-Type of a multipart request must name its boundary.");
        }
        return boundary.group(1) != null ? boundary.group(1) : boundary.group(2);
    }

    private static ByteBuffer slice(byte[] body, int from, int to) {
        return ByteBuffer.wrap(body, from, to - from);
    }
}
