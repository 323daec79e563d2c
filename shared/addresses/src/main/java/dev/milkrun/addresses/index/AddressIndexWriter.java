package dev.milkrun.addresses.index;

import dev.milkrun.addresses.text.Keys;
import dev.milkrun.addresses.text.Role;
import dev.milkrun.addresses.text.Tokenizer;
import dev.milkrun.addresses.text.Word;
import dev.milkrun.model.GeoPoint;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.BytesRef;

/** Writes an index. The same entries in the same order give the same bytes. */
public final class AddressIndexWriter implements Closeable {
    /** Segments are cut by count and not by memory, which differs between Javas. */
    private static final int DOCUMENTS_PER_SEGMENT = 50_000;

    private final Path folder;
    private final Directory directory;
    private final IndexWriter writer;
    private final Set<String> namesWritten = new HashSet<>();

    public AddressIndexWriter(Path folder) throws IOException {
        IndexFields.silenceLucene();
        this.folder = folder;
        directory = new NIOFSDirectory(folder, NoLockFactory.INSTANCE);
        LogDocMergePolicy merging = new LogDocMergePolicy();
        merging.setNoCFSRatio(0);
        writer = new IndexWriter(
                directory,
                new IndexWriterConfig()
                        .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
                        .setCommitOnClose(false)
                        .setUseCompoundFile(false)
                        .setMaxBufferedDocs(DOCUMENTS_PER_SEGMENT)
                        .setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH)
                        .setMergePolicy(merging)
                        .setMergeScheduler(new SerialMergeScheduler()));
    }

    public void add(StreetEntry street) throws IOException {
        add(NameKind.STREET, street.names(), street.middle(), new EntryEncoder().street(street));
    }

    public void add(Landmark landmark) throws IOException {
        add(NameKind.LANDMARK, landmark.names(), landmark.point(), new EntryEncoder().landmark(landmark));
    }

    public void addTown(String key, Area area) throws IOException {
        addArea(IndexFields.TOWN, key, area);
    }

    public void addPostcode(String key, Area area) throws IOException {
        addArea(IndexFields.POSTCODE, key, area);
    }

    private void addArea(String field, String key, Area area) throws IOException {
        Document document = holding(new EntryEncoder().area(area));
        document.add(new StringField(field, key, Field.Store.NO));
        writer.addDocument(document);
    }

    private void add(NameKind kind, List<String> names, GeoPoint position, BytesRef entry) throws IOException {
        Document document = holding(entry);
        document.add(new LatLonDocValuesField(IndexFields.POSITION, position.latitude(), position.longitude()));
        for (String name : names) {
            document.add(new StringField(IndexFields.name(kind), name, Field.Store.NO));
            if (namesWritten.add(kind + name)) {
                addName(kind, name);
            }
        }
        writer.addDocument(document);
    }

    private void addName(NameKind kind, String name) throws IOException {
        List<Word> words = Tokenizer.words(name);
        String key = Keys.ofName(words);
        // With the key and the whole, a name is found when its spaces were left out.
        Set<String> terms = new TreeSet<>(words.stream().anyMatch(Word::isDistinctive) ? List.of(key) : List.of());
        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at);
            if (!word.roles().equals(Set.of(Role.LINK))) {
                terms.add(word.meaning());
            }
            if (word.isDistinctive()) {
                terms.add(word.text());
            }
            if (word.gap() == Word.Gap.NONE && word.is(Role.TYPE)) {
                terms.add(words.get(at - 1).meaning() + word.text());
            }
        }
        Document document = holding(new BytesRef(name));
        document.add(new StringField(IndexFields.key(kind), key, Field.Store.NO));
        // Lucene's standard analyzer leaves these terms as they are. A text field notes how many they are, for ranking.
        document.add(new TextField(IndexFields.word(kind), String.join(" ", terms), Field.Store.NO));
        writer.addDocument(document);
    }

    private static Document holding(BytesRef content) {
        Document document = new Document();
        document.add(new BinaryDocValuesField(IndexFields.CONTENT, content));
        return document;
    }

    /** Completes the index, as one segment. */
    public void finish() throws IOException {
        // So that even a map with no names has a segment.
        writer.addDocument(holding(new BytesRef()));
        writer.forceMerge(1);
        writer.setLiveCommitData(Map.of(IndexFields.FORMAT, AddressIndex.FORMAT).entrySet());
        writer.commit();
        writer.close();
        ReproducibleIndex.rewrite(directory, folder);
    }

    @Override
    public void close() throws IOException {
        try (directory) {
            writer.close();
        }
    }
}
