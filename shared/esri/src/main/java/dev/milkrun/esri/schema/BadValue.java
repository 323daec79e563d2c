package dev.milkrun.esri.schema;

/**
 * A value that cannot be used. The message goes on from the quoted value ("is negative. Use 0 or more."); whoever
 * knows the table, row and field catches it and says where.
 */
public final class BadValue extends RuntimeException {
    public BadValue(String complaint) {
        super(complaint, null, false, false);
    }

    public String complaint() {
        return String.valueOf(getMessage());
    }
}
