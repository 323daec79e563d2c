package dev.milkrun.esri.files;

import dev.milkrun.esri.document.RequestBuilder;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.Unreadable;
import dev.milkrun.esri.schema.Table;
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
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells by its content what kind of file a request is, and reads it. */
public final class RequestFiles {
    /** For a file that is read whole. A JSON request is streamed, and may be larger. */
    static final int MAX_BYTES = 100 << 20;

    private static final int SNIFFED_BYTES = 1024;
    /** The parameter that names the sheet with the orders. It acts here, before the request has any other. */
    public static final String SHEET = "sheet";

    private static final Pattern JSON_START = Pattern.compile("(?s)[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]*([{/].*)?");
    private static final Pattern NO_SHEET =
            Pattern.compile("(?s)[\\s\\xef\\xbb\\xbf]*(<[!?a-zA-Z]|%PDF|\\x89PNG|\\xff\\xd8).*");

    private RequestFiles() {}

    public static RequestDocument read(Path path) {
        return read(path, "");
    }

    /** The same, given the title of the sheet that holds the orders. An empty one has that sheet found. */
    public static RequestDocument read(Path path, String sheet) {
        try {
            if (Files.isDirectory(path)) {
                return readFolder(path, sheet);
            }
            try (InputStream in = Files.newInputStream(path)) {
                return read(String.valueOf(path.getFileName()), in, sheet);
            }
        } catch (IOException e) {
            throw Unreadable.file(path, e);
        } catch (UncheckedIOException e) {
            throw Unreadable.file(path, Objects.requireNonNull(e.getCause()));
        }
    }

    public static RequestDocument read(String name, byte[] content) {
        return read(name, content, "");
    }

    /** The same, given the title of the sheet that holds the orders. An empty one has that sheet found. */
    public static RequestDocument read(String name, byte[] content, String sheet) {
        try {
            return read(name, new ByteArrayInputStream(content), sheet);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RequestDocument readFolder(Path folder, String sheet) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            List<Member> members = paths.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> new Member(String.valueOf(file.getFileName()), () -> Files.newInputStream(file)))
                    .toList();
            return new Bundle(folder.toString(), sheet).readFiles(members);
        }
    }

    private static RequestDocument read(String name, InputStream source, String sheet) throws IOException {
        byte[] head = source.readNBytes(SNIFFED_BYTES);
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(head), source);
        String start = new String(head, StandardCharsets.ISO_8859_1);
        String lowerName = name.toLowerCase(Locale.ROOT);
        Bundle bundle = new Bundle(name, sheet);
        if (Archive.isZip(head)) {
            Archive archive = new Archive(name, whole(name, in));
            return archive.isWorkbook()
                    ? bundle.readWorkbook(Workbooks.tabs(name, archive))
                    : bundle.readFiles(archive.members());
        }
        if (Workbooks.isCompoundFile(head)) {
            return bundle.readWorkbook(Workbooks.tabs(name, whole(name, in)));
        }
        if (lowerName.endsWith(".geojson")) {
            RequestBuilder request = new RequestBuilder();
            request.add(Table.ORDERS.paramName(), JsonInput.read(name, in, JsonInput::tree));
            return request.build();
        }
        if (lowerName.endsWith(".json") || JSON_START.matcher(start).matches()) {
            return new RequestBuilder().addJson(name, in).build();
        }
        if (NO_SHEET.matcher(start).matches()) {
            throw new InputException(name + " is a web page, a document or a picture, not a list of stops."
                    + " If a spreadsheet opens it, save it from there as .xlsx or CSV.");
        }
        return bundle.readDelimited(whole(name, in));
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
