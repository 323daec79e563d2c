package dev.milkrun.esri.files;

import dev.milkrun.esri.document.RequestBuilder;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.json.Unreadable;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Tells by its content what kind of file a request is, and reads it. */
public final class RequestFiles {
    /** For a file that is read whole. A JSON request is streamed, and may be larger. */
    static final int MAX_BYTES = 100 << 20;

    private static final int SNIFFED_BYTES = 1024;
    private static final String KINDS =
            "Give a JSON request, an .xlsx workbook, or a folder or zip with orders.csv, depots.csv and routes.csv.";

    private RequestFiles() {}

    public static RequestDocument read(Path path) {
        try {
            if (Files.isDirectory(path)) {
                return readFolder(path);
            }
            try (InputStream in = Files.newInputStream(path)) {
                return read(String.valueOf(path.getFileName()), in);
            }
        } catch (IOException e) {
            throw Unreadable.file(path, e);
        }
    }

    public static RequestDocument read(String name, byte[] content) {
        try {
            return read(name, new ByteArrayInputStream(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RequestDocument readFolder(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            List<Member> members = paths.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> new Member(String.valueOf(file.getFileName()), () -> Files.newInputStream(file)))
                    .toList();
            return new Bundle(folder.toString(), members).read();
        }
    }

    private static RequestDocument read(String name, InputStream source) throws IOException {
        byte[] head = source.readNBytes(SNIFFED_BYTES);
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(head), source);
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK")) {
            byte[] content = whole(name, in);
            Archive archive = new Archive(name, content);

            return archive.isWorkbook()
                    ? Bundle.readWorkbook(name, content)
                    : new Bundle(name, archive.members()).read();
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(
                    name + " is an old or password-protected Excel workbook. Save it as .xlsx with no password.");
        }
        if (!name.toLowerCase(Locale.ROOT).endsWith(".json")
                && !start.matches("(?s)[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]*([{/].*)?")) {
            throw new InputException(name + " is not a whole request. " + KINDS);
        }
        return new RequestBuilder().addJson(name, in).build();
    }

    static byte[] whole(String name, InputStream in) throws IOException {
        byte[] content = in.readNBytes(MAX_BYTES + 1);
        if (content.length > MAX_BYTES) {
            throw new InputException(
                    MessageCode.OVER_LIMIT, "%s is larger than %d MB.".formatted(name, MAX_BYTES >> 20));
        }
        return content;
    }
}
