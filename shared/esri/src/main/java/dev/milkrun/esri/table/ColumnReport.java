package dev.milkrun.esri.table;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.SheetFields;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.UsualWords;
import dev.milkrun.model.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the user how a table's columns were read, and warns of each that may hold a rule and has no effect. */
final class ColumnReport {
    private static final int LISTED = 50;
    private static final Pattern PICKUP =
            Pattern.compile("(?i)pick ?-?up|collect(ion)?|abholung|enl.vement|recogida|recolha|coleta");

    private final FeatureSet set;
    private final ColumnMapping layout;
    private final Headers known;

    ColumnReport(FeatureSet set, ColumnMapping layout) {
        this.set = set;
        this.layout = layout;
        this.known = new Headers(layout.table());
    }

    void tell(Units units, Findings findings) {
        List<String> readings = layout.columns().stream()
                .filter(column -> column.field() != null
                        && List.of(SheetColumn.Basis.CHOICE, SheetColumn.Basis.GUESS)
                                .contains(column.basis()))
                .map(column -> JsonValues.quoted(column.header()) + " as " + reading(column, units))
                .toList();
        if (!readings.isEmpty()) {
            findings.inform("%s: read %s.".formatted(layout.source(), String.join(", ", readings)));
        }
        List<String> others = new ArrayList<>();
        for (SheetColumn column : layout.columns()) {
            if (column.field() == null && !Headers.isBookkeeping(column.header())) {
                doubt(column)
                        .ifPresentOrElse(
                                doubt -> findings.warn("%s: the column %s has no effect on the plan, but %s"
                                        .formatted(layout.source(), JsonValues.quoted(column.header()), doubt)),
                                () -> others.add(JsonValues.quoted(column.header())));
            }
        }
        tellOthers(others, findings);
    }

    private String reading(SheetColumn column, Units units) {
        Field field = Objects.requireNonNull(column.field());
        return field.equals(Field.SERVICE_TIME)
                ? field.name() + " in "
                        + layout.timeUnit(field).orElse(units.time()).name().toLowerCase(Locale.ROOT)
                : field.name();
    }

    /** Esri ignores unknown fields, so its clients get a warning. In a list of stops they are the rule. */
    private void tellOthers(List<String> others, Findings findings) {
        if (others.isEmpty()) {
            return;
        }
        String listed = Units.listed(others, LISTED);
        if (layout.sheet() != null && Tables.PLACES.contains(layout.table())) {
            findings.inform(
                    "%s: carried to the exports, with no effect on the plan: %s.".formatted(layout.source(), listed));
        } else {
            findings.warn("%s: these fields are not known and have no effect: %s.".formatted(layout.source(), listed));
        }
    }

    /** Why a column with no field may have been meant to have one, as the end of a sentence. */
    Optional<String> doubt(SheetColumn column) {
        List<String> cells = set.samples(column.header());
        if (column.field() != null || column.basis() == SheetColumn.Basis.CHOICE || cells.isEmpty()) {
            return Optional.empty();
        }
        Optional<Field> meant = known.meanings(column.header()).stream()
                .map(UsualWords.Meaning::field)
                .filter(field -> kind(field).isPresent())
                .sorted(Comparator.comparing(field -> !CellKinds.mostlyFit(field, cells)))
                .findFirst()
                .or(() ->
                        known.field(column.header()).filter(field -> kind(field).isPresent()));
        return meant.map(field -> "looks like " + kind(field).orElseThrow() + ". " + whyNot(field, cells))
                .or(() -> nearMiss(column.header()))
                .or(() -> hint(column.header(), cells)
                        .map(kind -> "looks like " + kind + ". If it is one, say which field it is."))
                .or(() -> pickups(cells));
    }

    private static Optional<String> kind(Field field) {
        if (field.window() > 0 || field.equals(SheetFields.WINDOW)) {
            return Optional.of(field.type() == Field.Type.NUMBER ? "a limit to lateness" : "a time window");
        }
        if (field.type() == Field.Type.QUANTITIES) {
            return Optional.of("a load");
        }
        return field.equals(Field.SERVICE_TIME) ? Optional.of("a duration") : Optional.empty();
    }

    private String whyNot(Field field, List<String> cells) {
        if (!CellKinds.mostlyFit(field, cells)) {
            String unfit = cells.stream()
                    .filter(cell -> !CellKinds.fits(field, cell))
                    .findFirst()
                    .orElseThrow();
            return "Cells such as %s cannot be read as one.".formatted(JsonValues.quoted(unfit));
        }
        if (!layout.columns(field).isEmpty()) {
            return "%s is read as that already."
                    .formatted(JsonValues.quoted(layout.columns(field).get(0).header()));
        }
        boolean unlimited = field.type() == Field.Type.QUANTITIES && layout.sheet() != null;
        return unlimited
                ? "No route has Capacities to hold it against."
                : "If it is one, say that it is " + field.name() + ".";
    }

    private Optional<String> nearMiss(String header) {
        List<String> unused = known.names().stream()
                .filter(name ->
                        layout.fields().stream().noneMatch(field -> field.name().equals(name)))
                .toList();
        return Spelling.nearest(header, unused, Math.min(3, header.length() / 4))
                .filter(name -> !known.knows(header)
                        && Field.ADDRESS_PARTS.stream()
                                .noneMatch(part -> part.name().equals(name)))
                .map(name -> "may be meant as " + name + ".");
    }

    private Optional<String> hint(String header, List<String> cells) {
        boolean hasNumbers = CellKinds.mostly(cells, cell -> cell.chars().anyMatch(Character::isDigit));
        boolean times = CellKinds.mostly(
                cells,
                cell -> cell.matches("(?si).*\\d(:\\d\\d|h| ?[ap]m).*")
                        && WindowCell.parse(cell).isPresent());
        if (!Tables.PLACES.contains(layout.table())) {
            return Optional.empty();
        }
        return UsualWords.hint(header)
                .filter(kind -> hasNumbers)
                .or(() -> times ? Optional.of("a time window") : Optional.empty());
    }

    /** Other planners have one column for the load, and another that says which way it goes. */
    private Optional<String> pickups(List<String> cells) {
        boolean marked = cells.stream().anyMatch(PICKUP.asMatchPredicate())
                || Set.copyOf(cells).equals(Set.of("P", "D"));
        return marked
                        && !layout.columns(Field.DELIVERY).isEmpty()
                        && layout.columns(Field.PICKUP).isEmpty()
                ? Optional.of(
                        "marks pickups, and every load is read as a delivery. Put what is picked up in a column named PickupQuantities.")
                : Optional.empty();
    }
}
