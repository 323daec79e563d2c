package dev.milkrun.addresses.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;

/**
 * Takes out of a finished index what differs from one build to the next, since a region's version is a hash of its
 * bytes. Lucene has no setting for this. It stamps files with random ids, and notes the time and the machine.
 */
final class ReproducibleIndex {
    /** Ids stand in a file's header, or in the short list of segments. */
    private static final int SEARCHED_BYTES = 1024;

    private ReproducibleIndex() {}

    static void rewrite(Directory directory, Path folder) throws IOException {
        SegmentInfos commit = SegmentInfos.readLatestCommit(directory);
        List<byte[]> ids = new ArrayList<>(List.of(commit.getId()));
        for (SegmentCommitInfo segment : commit) {
            ids.add(segment.getId());
            ids.add(segment.info.getId());
            dropDiagnostics(directory, segment.info);
        }
        for (String file : directory.listAll()) {
            zeroIds(folder.resolve(file), ids);
        }
    }

    private static void dropDiagnostics(Directory directory, SegmentInfo old) throws IOException {
        SegmentInfo plain = new SegmentInfo(
                directory,
                old.getVersion(),
                old.getMinVersion(),
                old.name,
                old.maxDoc(),
                old.getUseCompoundFile(),
                old.getHasBlocks(),
                old.getCodec(),
                Map.of(),
                old.getId(),
                old.getAttributes(),
                old.getIndexSort());
        plain.setFiles(old.files().stream().sorted().toList());
        directory.deleteFile(IndexFileNames.segmentFileName(old.name, "", "si"));
        old.getCodec().segmentInfoFormat().write(directory, plain, IOContext.DEFAULT);
    }

    /** Every file of Lucene's ends in the CRC-32 of all that comes before, as a big-endian long. */
    private static void zeroIds(Path file, List<byte[]> ids) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        for (byte[] id : ids) {
            for (int at = 0; at + id.length <= Math.min(bytes.length, SEARCHED_BYTES); at++) {
                if (Arrays.equals(bytes, at, at + id.length, id, 0, id.length)) {
                    Arrays.fill(bytes, at, at + id.length, (byte) 0);
                }
            }
        }
        int checked = bytes.length - Long.BYTES;
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, checked);
        ByteBuffer.wrap(bytes).putLong(checked, checksum.getValue());
        Files.write(file, bytes);
    }
}
