package dev.milkrun.esri.table;

import dev.milkrun.esri.schema.Field;
import org.jspecify.annotations.Nullable;

/**
 * How one column is read.
 *
 * @param field null when it has no effect on the plan
 */
record SheetColumn(String header, @Nullable Field field, Basis basis) {
    /** Why it is read so. */
    enum Basis {
        /** The header is one of the field's own spellings. */
        SPELLING,
        /** The header is the template's heading for the field. */
        TEMPLATE,
        /** The user said so, in {@code columns}. */
        CHOICE,
        /** The header is a usual word and the cells bear it out; or, with no field, nothing was found. */
        GUESS
    }

    boolean is(Field wanted) {
        return wanted.equals(field);
    }
}
