package dev.milkrun.addresses.index;

import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The index's fields. It has a document for each distinct name, found by its words, and one for each street, landmark
 * and area, found by its exact names. So a country's thousands of High Streets count once when names are ranked.
 */
final class IndexFields {
    /** Every document's content: a name in UTF-8, or a packed entry. */
    static final String CONTENT = "content";

    static final String POSITION = "position";
    static final String TOWN = "town";
    static final String POSTCODE = "postcode";

    /** The key of the index's format among the commit's data. */
    static final String FORMAT = "format";

    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

    private IndexFields() {}

    /** On Java 21 and later, Lucene prints advice about Java's options that no user needs. */
    static void silenceLucene() {
        LUCENE_LOG.setLevel(Level.SEVERE);
    }

    /** Of a name's document: its key. */
    static String key(NameKind kind) {
        return kind + ".key";
    }

    /** Of a name's document: each of its words. */
    static String word(NameKind kind) {
        return kind + ".word";
    }

    /** Of an entry's document: each of its names. */
    static String name(NameKind kind) {
        return kind + ".name";
    }
}
