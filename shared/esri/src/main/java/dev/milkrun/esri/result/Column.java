package dev.milkrun.esri.result;

/** A field of a result table. */
public record Column(String name, Type type) {
    /** Esri's field types. Each says the class of its cells. */
    public enum Type {
        /** An {@code Integer}, counting the rows from 1. */
        OID("OID"),
        /** An {@code Integer}. */
        SMALL_INTEGER("SmallInteger"),
        /** An {@code Integer}. */
        INTEGER("Integer"),
        /** A {@code Double}. */
        SINGLE("Single"),
        /** A {@code Double}. */
        DOUBLE("Double"),
        /** A {@code String}. */
        TEXT("String"),
        /** A {@code LocalDateTime}: the local clock, or the clock in UTC if the column's name says so. */
        DATE("Date");

        private final String esriName;

        Type(String esriName) {
            this.esriName = esriName;
        }

        String esriName() {
            return "esriFieldType" + esriName;
        }
    }
}
