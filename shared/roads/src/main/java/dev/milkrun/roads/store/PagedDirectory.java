package dev.milkrun.roads.store;

import com.graphhopper.storage.DAType;
import com.graphhopper.storage.DataAccess;
import com.graphhopper.storage.GHDirectory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lets GraphHopper load a graph from its own files, read-only and a checked page at a time. Its own choices do not suit a
 * network file system: one reads every file whole, and the other maps them into memory, where a failed read kills the
 * process and a flipped bit goes unseen.
 */
public final class PagedDirectory extends GHDirectory {
    /** What GraphHopper calls the files of a graph and its location index. */
    private static final List<String> FILES =
            List.of("nodes", "edges", "geometry", "edgekv_keys", "edgekv_vals", "location_index");

    private final Map<String, DataAccess> files = new HashMap<>();

    /** The checksums are those that {@link #checksums} gave when the graph was written. */
    public PagedDirectory(RegionFolder region, String subfolder, PagedArray checksums) {
        super("", DAType.MMAP_RO);
        long first = 0;
        for (String name : FILES) {
            RegionFile file = region.file(subfolder + "/" + name);
            long start = first;
            files.put(name, new PagedDataAccess(name, file, index -> checksums.intAt(start + index)));
            first += PagedDataAccess.checksumCount(file);
        }
    }

    /** Those of each file in turn. */
    public static int[] checksums(RegionFolder region, String subfolder) {
        return FILES.stream()
                .map(name -> PagedDataAccess.checksums(region.file(subfolder + "/" + name)))
                .flatMapToInt(IntStream::of)
                .toArray();
    }

    @Override
    public DataAccess create(String name, DAType type, int segmentSize) {
        DataAccess file = files.get(name);
        if (file == null) {
            throw new IllegalArgumentException("A region's graph has no file " + name);
        }
        return file;
    }
}
