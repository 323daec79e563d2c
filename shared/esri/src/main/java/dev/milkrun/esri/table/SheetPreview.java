package dev.milkrun.esri.table;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.SheetFields;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a sheet of orders is read, for a user to check and correct.
 *
 * @param sheets the titles of the sheets that could be read instead, the one that is read first
 * @param rowCount how many orders it has
 * @param fields all that a column can be read as
 */
public record SheetPreview(String name, List<String> sheets, int rowCount, List<Column> columns, List<String> fields) {
    private static final int ROWS_SHOWN = 3;
    private static final int LONGEST_CELL = 200;

    /**
     * One column.
     *
     * @param field {@link ColumnRules#OTHER} if it has no effect on the plan
     * @param certain whether the header is the field's own name, or the user has said what it is
     * @param doubt why it may be meant to have an effect
     * @param cells the first few that hold anything
     */
    public record Column(
            String header,
            String field,
            boolean certain,
            @Nullable String doubt,
            List<String> cells) {}

    static Optional<SheetPreview> of(FeatureSet set, ColumnMapping layout) {
        SheetOrigin sheet = layout.sheet();
        if (sheet == null) {
            return Optional.empty();
        }
        ColumnReport report = new ColumnReport(set, layout);
        List<Column> columns = layout.columns().stream()
                .map(column -> new Column(
                        column.header(),
                        Optional.ofNullable(column.field()).map(Field::name).orElse(ColumnRules.OTHER),
                        column.basis() != SheetColumn.Basis.GUESS,
                        report.doubt(column).orElse(null),
                        cells(set, column.header())))
                .toList();
        List<String> fields = Stream.concat(
                        new Headers(set.table()).names().stream(),
                        SheetFields.of(set.table()).stream().map(Field::name))
                .toList();
        return Optional.of(new SheetPreview(
                sheet.name(), sheet.alternatives(), (int) set.features().count(), columns, fields));
    }

    private static List<String> cells(FeatureSet set, String header) {
        return set.features()
                .map(feature -> FeatureSet.shown(feature, header))
                .filter(text -> !text.isEmpty())
                .map(text -> text.substring(0, Math.min(text.length(), LONGEST_CELL)))
                .limit(ROWS_SHOWN)
                .toList();
    }
}
