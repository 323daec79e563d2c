package dev.milkrun.esri.files;

import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip, which a workbook is too, unpacked in memory within limits. Its paths are only ever read as names. */
final class Archive {
    private static final int MAX_ENTRIES = 10_000;

    private final Map<String, byte[]> files = new TreeMap<>();

    Archive(String name, byte[] content) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MAX_ENTRIES
                    || entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > RequestFiles.MAX_BYTES) {
                throw tooLarge(name);
            }
            unpack(name, zip, entries);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged zip with several unchecked exceptions too.
            throw new InputException(name
                    + " cannot be unpacked: it is damaged, has a password or is packed in a rare way. Save it again.");
        }
        if (files.containsKey("xl/workbook.bin") || files.containsKey("Index/Document.iwa")) {
            throw new InputException(name + " is a spreadsheet in a format that is not read. Save it as .xlsx.");
        }
    }

    static boolean isZip(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 4), StandardCharsets.ISO_8859_1);
        return start.equals("PK\3\4") || start.equals("PK\5\6");
    }

    /** The sizes that a zip declares may be false, so the bytes are counted as they come. The library checks no sums. */
    private void unpack(String name, ZipFile zip, List<ZipArchiveEntry> entries) throws IOException {
        int room = RequestFiles.MAX_BYTES;
        for (ZipArchiveEntry entry : entries) {
            if (entry.getMethod() > ZipMethod.BZIP2.getCode()) {
                throw new ZipException("A method that needs a further library");
            }
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                byte[] bytes = in.readNBytes(room + 1);
                room -= bytes.length;
                if (room < 0) {
                    throw tooLarge(name);
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("Wrong checksum");
                }
                if (!entry.isDirectory()) {
                    files.put(entry.getName().replace('\\', '/'), bytes);
                }
            }
        }
    }

    private static InputException tooLarge(String name) {
        return new InputException(
                MessageCode.OVER_LIMIT,
                "%s unpacks to more than %d MB or %d files."
                        .formatted(name, RequestFiles.MAX_BYTES >> 20, MAX_ENTRIES));
    }

    /** Programs differ in the case that they give a workbook's parts. */
    Optional<byte[]> file(String path) {
        return Optional.ofNullable(files.get(path))
                .or(() -> files.keySet().stream()
                        .filter(path::equalsIgnoreCase)
                        .findFirst()
                        .map(files::get));
    }

    boolean isOpenDocument() {
        return files.containsKey("content.xml");
    }

    boolean isWorkbook() {
        return files.containsKey("[Content_Types].xml") || isOpenDocument();
    }

    /** The files of the topmost folder that has orders, since people zip a folder as often as its files. */
    List<Member> members() {
        Map<String, List<Member>> folders =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        files.forEach((path, bytes) -> {
            int cut = path.lastIndexOf('/') + 1;
            Member member = new Member(path.substring(cut), () -> new ByteArrayInputStream(bytes));
            if (!member.isLitter()) {
                folders.computeIfAbsent(path.substring(0, cut), folder -> new ArrayList<>())
                        .add(member);
            }
        });
        return folders.values().stream()
                .filter(folder -> folder.stream().anyMatch(Member::holdsOrders))
                .findFirst()
                .or(() -> folders.values().stream().findFirst())
                .orElse(List.of());
    }
}
