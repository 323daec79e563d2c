package dev.milkrun.report;

import dev.milkrun.esri.result.Column;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultTable;
import dev.milkrun.esri.table.CarriedColumns;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a request says of its places for people alone, such as an address or a phone number, as the files show it. */
final class Details {
    /** The exports add these to a table's own columns. */
    private static final List<String> ADDED = List.of("Longitude", "Latitude", "Layer");

    /** A cell under one of the user's own headers. */
    record Item(String header, String text) {}

    private final Problem problem;
    private final CarriedColumns carried;

    Details(Problem problem, CarriedColumns carried) {
        this.problem = problem;
        this.carried = carried;
    }

    /** Empty for a break or a virtual depot. */
    OptionalInt placeOf(DriverRoute.Call call) {
        Stop stop = call.stop();
        if (call.place() == null) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(stop.kind() == Stop.Kind.ORDER ? problem.placeOfOrder(stop.index()) : stop.index());
    }

    /** Nothing if the place has none, or is named by it. */
    String address(int place) {
        String address = carried.of(place).address();
        return address.equals(problem.place(place).name()) ? "" : address;
    }

    /** An order with no note has its address for a description. */
    String note(int place) {
        String description = problem.place(place).description();
        return carried.of(place).address().contains(description) ? "" : description;
    }

    List<Item> items(int place) {
        List<String> texts = carried.of(place).texts();
        return IntStream.range(0, texts.size())
                .filter(column -> carried.columns().get(column).other()
                        && !texts.get(column).isEmpty())
                .mapToObj(column -> new Item(carried.columns().get(column).header(), texts.get(column)))
                .toList();
    }

    /** All of it, a line for each thing. */
    String text(int place) {
        Stream<String> items = items(place).stream().map(item -> item.header() + ": " + item.text());
        return Stream.concat(Stream.of(address(place), note(place)), items)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** The result with the carried columns in its tables of stops, whose rows follow the routes' and the plan's. */
    Result addTo(Result result, Plan plan, List<DriverRoute> tours) {
        if (carried.columns().isEmpty()) {
            return result;
        }
        List<OptionalInt> served = tours.stream()
                .flatMap(tour -> tour.calls().stream())
                .map(this::placeOf)
                .toList();
        List<OptionalInt> left = plan.unassigned().stream()
                .map(stop -> OptionalInt.of(stop.place()))
                .toList();
        return new Result(
                result.succeeded(),
                addTo(result.unassigned(), left),
                addTo(result.stops(), served),
                result.routes(),
                result.directions(),
                result.messages(),
                result.statistics(),
                result.options());
    }

    private ResultTable addTo(ResultTable table, List<OptionalInt> places) {
        List<ResultTable.Row> rows = new ArrayList<>();
        for (ResultTable.Row row : table.rows()) {
            OptionalInt place = places.get(rows.size());
            List<@Nullable Object> cells = new ArrayList<>();
            for (int column = 0; column < carried.columns().size(); column++) {
                String text =
                        place.isPresent() ? carried.of(place.getAsInt()).texts().get(column) : "";
                cells.add(text.isEmpty() ? null : text);
            }
            cells.addAll(row.cells());
            rows.add(new ResultTable.Row(cells, row.geometry()));
        }
        return new ResultTable(
                Stream.concat(columnsBeside(table).stream(), table.columns().stream())
                        .toList(),
                table.shape(),
                rows);
    }

    /** A column of the user's that is called Status, say, must not pass for the result's. */
    private List<Column> columnsBeside(ResultTable table) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(ADDED);
        table.columns().forEach(column -> taken.add(column.name()));
        List<Column> columns = new ArrayList<>();
        for (CarriedColumns.Column column : carried.columns()) {
            String name = column.header();
            while (!taken.add(name)) {
                name += " (input)";
            }
            columns.add(new Column(name, Column.Type.TEXT));
        }
        return columns;
    }
}
