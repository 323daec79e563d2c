package dev.milkrun.addresses.index;

import dev.milkrun.addresses.text.Role;
import dev.milkrun.addresses.text.Word;
import dev.milkrun.model.GeoPoint;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Searches an index, which it opens read-only and with no lock. It keeps what it has read, so it serves one thread and
 * one list of addresses.
 */
public final class AddressIndex implements Closeable {
    static final String FORMAT = "1";

    private static final int NAMES_RANKED = 24;
    private static final int MOST_NAMESAKES = 100;
    private static final int MOST_RESPELLINGS = 12;
    private static final int SHORTEST_WITH_A_SLIP = 3;
    private static final int SHORTEST_WITH_TWO_SLIPS = 7;
    private static final float RESPELLING_WEIGHT = 0.8f;

    private interface Decoding<T> {
        T from(EntryDecoder decoder) throws IOException;
    }

    private record Respelling(Term term, int slips) {}

    private final Directory directory;
    private final DirectoryReader reader;
    private final LeafReader segment;
    private final IndexSearcher searcher;
    private final Map<String, TermsEnum> dictionaries = new HashMap<>();
    private final Map<Respelling, List<String>> respellings = new HashMap<>();
    private final Map<Integer, StreetEntry> streets = new HashMap<>();
    private final Map<Integer, Landmark> landmarks = new HashMap<>();
    private final Map<Integer, Area> areas = new HashMap<>();

    public AddressIndex(Path folder) throws IOException {
        IndexFields.silenceLucene();
        directory = new MMapDirectory(folder, NoLockFactory.INSTANCE);
        reader = DirectoryReader.open(directory);
        String format = reader.getIndexCommit().getUserData().get(IndexFields.FORMAT);
        if (!FORMAT.equals(format) || reader.leaves().size() != 1) {
            close();
            throw new IOException("it has format " + format + ", and this milkrun reads format " + FORMAT);
        }
        segment = reader.leaves().get(0).reader();
        searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
    }

    /** The names that have a {@link dev.milkrun.addresses.text.Keys#ofName key}. */
    public List<String> namesWithKey(NameKind kind, String key) throws IOException {
        List<String> names = new ArrayList<>();
        for (int document : documents(IndexFields.key(kind), key)) {
            names.add(content(document).utf8ToString());
        }
        return names;
    }

    /** The names that best match some words, by BM25. A word that no name has matches those that are so many slips from it. */
    public List<String> namesLike(NameKind kind, Collection<Word> words, int slips) throws IOException {
        String field = IndexFields.word(kind);
        Map<String, Float> weights = new LinkedHashMap<>();
        // "Street" is in every other name. It would slow the search, and fill its result with strangers.
        boolean onlyCommon = words.stream().noneMatch(word -> word.isDistinctive() && !word.isDigits());
        Word before = null;
        for (Word word : words) {
            if (onlyCommon || !(word.is(Role.TYPE) || word.is(Role.LINK)) || word.is(Role.DIRECTION)) {
                word.meanings().forEach(meaning -> weights.put(meaning, 1f));
            }
            if (word.isDistinctive() && !word.isDigits() && !has(field, word.meaning())) {
                for (String spelling : List.of(word.text(), word.meaning())) {
                    respell(field, spelling, slips).forEach(term -> weights.putIfAbsent(term, RESPELLING_WEIGHT));
                }
            }
            if (before != null && !before.isDigits() && !word.isDigits()) {
                weights.putIfAbsent(before.text() + word.text(), 1f);
            }
            before = word;
        }
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        for (Map.Entry<String, Float> term : weights.entrySet()) {
            if (has(field, term.getKey())) {
                query.add(
                        new BoostQuery(new TermQuery(new Term(field, term.getKey())), term.getValue()),
                        BooleanClause.Occur.SHOULD);
            }
        }
        List<String> names = new ArrayList<>();
        for (ScoreDoc hit : searcher.search(query.build(), NAMES_RANKED).scoreDocs) {
            names.add(content(hit.doc).utf8ToString());
        }
        return names;
    }

    /** The streets of a name. Of very many, those nearest to a point, if there is one. */
    public List<StreetEntry> streets(String name, @Nullable GeoPoint near) throws IOException {
        return decode(namesakes(NameKind.STREET, name, near), streets, EntryDecoder::street);
    }

    public List<Landmark> landmarks(String name, @Nullable GeoPoint near) throws IOException {
        return decode(namesakes(NameKind.LANDMARK, name, near), landmarks, EntryDecoder::landmark);
    }

    public Optional<Area> town(String key) throws IOException {
        return area(IndexFields.TOWN, key);
    }

    /** The one town, if there is just one, whose key is a slip from this. */
    public Optional<Area> townLike(String key) throws IOException {
        List<String> keys = respell(IndexFields.TOWN, key, 1);
        return keys.size() == 1 ? town(keys.get(0)) : Optional.empty();
    }

    public Optional<Area> postcode(String key) throws IOException {
        return area(IndexFields.POSTCODE, key);
    }

    private Optional<Area> area(String field, String key) throws IOException {
        return decode(documents(field, key), areas, EntryDecoder::area).stream().findFirst();
    }

    private List<Integer> namesakes(NameKind kind, String name, @Nullable GeoPoint near) throws IOException {
        List<Integer> all = documents(IndexFields.name(kind), name);
        if (all.size() <= MOST_NAMESAKES || near == null) {
            return all.subList(0, Math.min(all.size(), MOST_NAMESAKES));
        }
        Sort nearestFirst =
                new Sort(LatLonDocValuesField.newDistanceSort(IndexFields.POSITION, near.latitude(), near.longitude()));
        TermQuery named = new TermQuery(new Term(IndexFields.name(kind), name));
        List<Integer> nearest = new ArrayList<>();
        for (ScoreDoc hit : searcher.search(named, MOST_NAMESAKES, nearestFirst).scoreDocs) {
            nearest.add(hit.doc);
        }
        return nearest;
    }

    private boolean has(String field, String term) throws IOException {
        return dictionary(field).seekExact(new BytesRef(term));
    }

    /** The field's terms that are near a word. Lucene's automaton for two slips takes ten times as long as that for one. */
    private List<String> respell(String field, String word, int slips) throws IOException {
        Respelling asked = new Respelling(new Term(field, word), word.length() >= SHORTEST_WITH_TWO_SLIPS ? slips : 1);
        List<String> found = respellings.get(asked);
        if (found == null) {
            found = word.length() >= SHORTEST_WITH_A_SLIP ? termsWithin(asked.term(), asked.slips()) : List.of();
            respellings.put(asked, found);
        }
        return found;
    }

    private List<String> termsWithin(Term term, int slips) throws IOException {
        List<String> found = new ArrayList<>();
        Terms terms = segment.terms(term.field());
        TermsEnum near = terms == null ? TermsEnum.EMPTY : new FuzzyTermsEnum(terms, term, slips, 0, true);
        for (BytesRef next = near.next(); next != null && found.size() < MOST_RESPELLINGS; next = near.next()) {
            found.add(next.utf8ToString());
        }
        return found;
    }

    private List<Integer> documents(String field, String term) throws IOException {
        TermsEnum dictionary = dictionary(field);
        if (!dictionary.seekExact(new BytesRef(term))) {
            return List.of();
        }
        List<Integer> documents = new ArrayList<>();
        PostingsEnum postings = dictionary.postings(null, PostingsEnum.NONE);
        while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            documents.add(postings.docID());
        }
        return documents;
    }

    private TermsEnum dictionary(String field) throws IOException {
        TermsEnum dictionary = dictionaries.get(field);
        if (dictionary == null) {
            dictionary = Terms.getTerms(segment, field).iterator();
            dictionaries.put(field, dictionary);
        }
        return dictionary;
    }

    private <T> List<T> decode(List<Integer> documents, Map<Integer, T> kept, Decoding<T> decoding) throws IOException {
        List<T> entries = new ArrayList<>();
        for (int document : documents) {
            T entry = kept.get(document);
            if (entry == null) {
                entry = decoding.from(new EntryDecoder(content(document)));
                kept.put(document, entry);
            }
            entries.add(entry);
        }
        return entries;
    }

    private BytesRef content(int document) throws IOException {
        BinaryDocValues contents = DocValues.getBinary(segment, IndexFields.CONTENT);
        if (!contents.advanceExact(document)) {
            throw new IOException("document " + document + " is empty");
        }
        return contents.binaryValue();
    }

    @Override
    public void close() throws IOException {
        try (directory) {
            reader.close();
        }
    }
}
