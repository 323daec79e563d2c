package dev.milkrun.esri.table;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of a table's headers is which field. */
final class ColumnMapping {
    private static final int MAX_HEADERS = 2_000;
    private static final int LISTED = 12;

    private final Table table;
    private final @Nullable SheetOrigin sheet;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();

    ColumnMapping(Table table, @Nullable SheetOrigin sheet, Set<String> headers) {
        this.table = table;
        this.sheet = sheet;
        if (headers.size() > MAX_HEADERS) {
            throw new InputException(
                    MessageCode.UNREADABLE_TABLE, "%s has more than %d fields.".formatted(source(), MAX_HEADERS));
        }
        Headers known = new Headers(table);
        for (String header : headers) {
            known.field(header).ifPresentOrElse(field -> fields.put(header, field), () -> unknown.add(header));
        }
        unknown.removeIf(Headers::isBookkeeping);
    }

    Table table() {
        return table;
    }

    @Nullable
    Field field(String header) {
        return fields.get(header);
    }

    Collection<Field> fields() {
        return fields.values();
    }

    /** The file or sheet, or else the parameter. */
    String source() {
        return sheet == null ? table.paramName() : sheet.name();
    }

    String address(int row, @Nullable Field field) {
        String header = fields.keySet().stream()
                .filter(given -> Objects.equals(fields.get(given), field))
                .findFirst()
                .orElse(null);
        return sheet == null ? source() + ", row " + row : sheet.address(header, row);
    }

    String headerAddress(Field field) {
        return sheet == null ? source() : address(sheet.headerRow(), field);
    }

    /** Esri ignores unknown fields, so its clients get a warning. In a sheet, a slip would silently drop a rule. */
    void reportUnknown(Findings findings) {
        Headers known = new Headers(table);
        List<String> ignored = new ArrayList<>();
        for (String header : unknown) {
            Optional<Field> meant = known.misspelt(header).filter(field -> !fields.containsValue(field));
            if (sheet != null && meant.isPresent()) {
                findings.refuse(
                        MessageCode.UNREADABLE_TABLE,
                        "%s: the column %s is not known. Rename it %s, or to something unlike that if it is to be ignored."
                                .formatted(
                                        sheet.address(header, sheet.headerRow()),
                                        JsonValues.quoted(header),
                                        meant.get().name()));
            } else {
                List<String> unused = known.names().stream()
                        .filter(name -> fields().stream()
                                .noneMatch(field -> field.name().equals(name)))
                        .toList();
                ignored.add(JsonValues.quoted(header)
                        + Spelling.nearest(header, unused, Math.min(3, header.length() / 4))
                                .map(name -> " (meant as " + name + "?)")
                                .orElse(""));
            }
        }
        if (!ignored.isEmpty()) {
            findings.warn("%s: these fields are not known and have no effect: %s%s."
                    .formatted(
                            source(),
                            String.join(", ", ignored.subList(0, Math.min(LISTED, ignored.size()))),
                            ignored.size() > LISTED ? " and more" : ""));
        }
    }
}
