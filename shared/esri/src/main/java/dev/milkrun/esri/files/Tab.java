package dev.milkrun.esri.files;

import java.util.function.Supplier;

/**
 * A sheet of a workbook, or a delimited file. Its cells are read only when they are wanted.
 *
 * @param title the name on the sheet's tab, or the file's without its extension
 * @param label what messages call it
 */
record Tab(String title, String label, boolean hidden, Supplier<Grid> reader) {
    Grid grid() {
        return reader.get();
    }
}
