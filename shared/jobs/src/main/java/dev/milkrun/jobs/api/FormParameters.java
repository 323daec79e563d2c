package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A request's parameters, from its query and then its form. Names match in any case, and an empty value counts as
 * omitted. Esri's own samples post JSON with no escaping, so whatever is not a valid escape stands for itself.
 */
final class FormParameters {
    static final int MAX_COUNT = 1_000;

    private final Map<String, String> values;
    private int count;

    FormParameters(Map<String, String> values) {
        this.values = values;
    }

    static FormParameters ofQuery(ApiRequest request) {
        FormParameters parameters = new FormParameters(new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
        parameters.addEncoded(request.rawQuery().getBytes(UTF_8));
        return parameters;
    }

    static FormParameters ofQueryAndForm(ApiRequest request) {
        FormParameters parameters = ofQuery(request);
        String contentType = request.header("Content-Type");
        byte[] body = request.body();
        if (contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            Multipart.read(contentType, body, (name, value) -> parameters.add(text(name), text(value)));
        } else if (body.length > 2 && body[0] == '{') {
            throw ApiException.badRequest(
                    "Send the parameters as a form, not as a JSON body. A request file goes to /upload.");
        } else {
            parameters.addEncoded(body);
        }
        return parameters;
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    Map<String, String> asMap() {
        return Collections.unmodifiableMap(values);
    }

    private void addEncoded(byte[] form) {
        for (int start = 0; start < form.length; ) {
            int end = find(form, '&', start, form.length);
            int equals = find(form, '=', start, end);
            if (equals < end) {
                add(decode(form, start, equals), decode(form, equals + 1, end));
            }
            start = end + 1;
        }
    }

    private void add(String name, String value) {
        if (++count > MAX_COUNT) {
            throw ApiException.badRequest("A request may have at most " + MAX_COUNT + " parameters.");
        }
        if (!value.isBlank()) {
            values.put(name.strip(), value);
        }
    }

    private static int find(byte[] bytes, char wanted, int from, int to) {
        int at = from;
        while (at < to && bytes[at] != wanted) {
            at++;
        }
        return at;
    }

    private static String decode(byte[] form, int from, int to) {
        ByteBuffer decoded = ByteBuffer.allocate(to - from);
        int at = from;
        while (at < to) {
            if (form[at] == '%' && at + 2 < to && isHex(form[at + 1]) && isHex(form[at + 2])) {
                decoded.put((byte) (HexFormat.fromHexDigit(form[at + 1]) << 4 | HexFormat.fromHexDigit(form[at + 2])));
                at += 3;
            } else {
                decoded.put(form[at] == '+' ? (byte) ' ' : form[at]);
                at++;
            }
        }
        return text(decoded.flip());
    }

    private static boolean isHex(byte digit) {
        return HexFormat.isHexDigit(digit);
    }

    /** What is not UTF-8 comes from an old Windows client. */
    private static String text(ByteBuffer bytes) {
        try {
            return UTF_8.newDecoder().decode(bytes.duplicate()).toString();
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252").decode(bytes).toString();
        }
    }
}
