package dev.milkrun.esri.files;

import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Notices a quotation mark that was never meant to open a cell, such as a ditto mark or the inches in {@code TV 55"}. It
 * turns all the rows up to the next one into a single cell, and the file is still well-formed.
 *
 * @param width how many cells the header has
 */
record StrayQuotes(String file, String separator, int width, Consumer<String> warn) {
    /** With fewer columns, a note of two lines has as many separators as two rows too often to be sure. */
    private static final int TELLING_WIDTH = 4;

    /** Looks at a record's own text, quotation marks included. */
    void check(int row, String source) {
        if (source.indexOf('"') < 0) {
            return;
        }
        int[] cells = source.lines()
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.split(Pattern.quote(separator), -1).length)
                .toArray();
        long rowLike = Arrays.stream(cells)
                .skip(1)
                .filter(count -> count >= Math.max(Math.min(width, 2), width - 1))
                .count();
        if (rowLike == 0 || cells[0] < width - 1) {
            return;
        }
        String text = "%s, row %d: a quotation mark makes one cell of the next %s."
                .formatted(file, row, cells.length == 2 ? "line" : cells.length - 1 + " lines");
        if (width >= TELLING_WIDTH && Arrays.stream(cells).allMatch(count -> count >= width)) {
            throw new InputException(
                    MessageCode.UNREADABLE_TABLE, text + " Those rows would be lost. Take the quotation mark out.");
        }
        warn.accept(text + " If that swallows rows, take the quotation mark out.");
    }
}
