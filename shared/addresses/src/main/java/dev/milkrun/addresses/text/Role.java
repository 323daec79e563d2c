package dev.milkrun.addresses.text;

/** What a word can do in an address. Many words can do several things. */
public enum Role {
    /** The kind of street: "Road", "Rua". */
    TYPE,
    DIRECTION,
    /** Of the person whom a street is named after: "Saint", "Doutor". */
    TITLE,
    /** "of", "de", "la". */
    LINK,
    /** Any word that the lexicon lacks, and those of it that tell one name from another. */
    NAME,
    /** In digits or spelt out. */
    NUMBER,
    /** May stand before a house number: "No". */
    NUMBER_SIGN,
    /** Stands before a number that is not the house's: "Flat". */
    UNIT,
    /** Belongs to a note for the driver: "floor", "rear". */
    REMARK,
    COUNTRY,
    /** A postcode whose shape gives it away. Those that are plain numbers are told by where they stand. */
    POSTCODE
}
