package dev.milkrun.graphbuild.graph;

import com.carrotsearch.hppc.LongArrayList;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.PagedArray;
import dev.milkrun.roads.store.Section;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** A column of distinct texts in the making. */
public final class Texts {
    private final Map<String, Integer> indices = new HashMap<>();
    private final LongArrayList words = new LongArrayList();

    /** Where {@link PagedArray#textAt} will find it. */
    public int indexOf(String text) {
        return indices.computeIfAbsent(text, added -> {
            int index = words.size();
            words.add(PagedArray.pack(added));
            return index;
        });
    }

    public void writeTo(ColumnWriter out) throws IOException {
        out.write(Section.TEXTS, words.toArray());
    }
}
