package dev.milkrun.esri.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes a text file in whatever encoding it was saved. */
final class TextFile {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 1 << 16;
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\s,;\"]{0,20}[^\\x00-\\x7f][^\\s,;\"]{0,20}");

    private TextFile() {}

    /** A code page can only be guessed, so the guess is reported with a word by which to judge it. */
    static String decode(String name, byte[] bytes, Consumer<String> warn) {
        Charset wide = utf16(bytes);
        String text = wide == null ? mostlyUtf8(bytes) : new String(bytes, wide);
        if (text == null) {
            Charset guess = codePage(bytes);
            text = new String(bytes, guess);
            Matcher sample = NOT_ASCII.matcher(text);
            warn.accept("%s is not UTF-8, and was read as %s. If %s looks wrong, save it as CSV UTF-8."
                    .formatted(name, guess.name(), JsonValues.quoted(sample.find() ? sample.group() : "")));
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(MessageCode.UNREADABLE_TABLE, name + " is not text. Save it as CSV UTF-8.");
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** By its byte-order mark, or by the zero beside the first letter of a header. */
    private static @Nullable Charset utf16(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) ? StandardCharsets.UTF_16LE : null;
    }

    /** Null unless UTF-8 explains most of it. A stray byte, pasted in from an older file, is read as Western. */
    private static @Nullable String mostlyUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
            strays++;
        }
        String text = out.flip().toString();
        return strays == 0
                        || (text.chars().filter(letter -> letter > 0x7f).count() >= 2L * strays
                                && !isOtherScript(bytes))
                ? text
                : null;
    }

    private static Charset codePage(byte[] bytes) {
        if (!isOtherScript(bytes)) {
            return WESTERN;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES));
        detector.dataEnd();
        // A few names can't tell the old Mac page from the Windows one, which is what spreadsheets write.
        String detected =
                "MACCYRILLIC".equals(detector.getDetectedCharset()) ? "windows-1251" : detector.getDetectedCharset();
        return detected != null && Charset.isSupported(detected) ? Charset.forName(detected) : WESTERN;
    }

    /** Accents stand among plain letters, while other scripts fill whole words. The detector is good only for those. */
    private static boolean isOtherScript(byte[] bytes) {
        int inRuns = 0;
        int all = 0;
        for (int at = 0; at < bytes.length; at++) {
            all += bytes[at] < 0 ? 1 : 0;
            inRuns += at >= 2 && bytes[at] < 0 && bytes[at - 2] < 0 ? 1 : 0;
        }
        return 3 * inRuns > all;
    }
}
