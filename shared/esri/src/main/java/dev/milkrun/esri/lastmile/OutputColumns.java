package dev.milkrun.esri.lastmile;

import dev.milkrun.esri.result.Column;
import dev.milkrun.esri.result.Output;
import java.util.List;
import java.util.stream.Stream;

/** The fields that planning adds to the input tables. Most come from the other tool's tables, under the same names. */
final class OutputColumns {
    static final List<Column> OF_PLACES = from(
            Output.OUT_UNASSIGNED_STOPS, "Status", "Reason", "SnapX", "SnapY", "SnapZ", "DistanceToNetworkInMeters");

    static final List<Column> VIOLATIONS = from(
            Output.OUT_UNASSIGNED_STOPS,
            "ViolatedConstraint_1",
            "ViolatedConstraint_2",
            "ViolatedConstraint_3",
            "ViolatedConstraint_4");

    static final List<Column> OF_VISITS = Stream.concat(
                    from(
                            Output.OUT_STOPS,
                            "RouteName",
                            "Sequence",
                            "FromPrevTravelTime",
                            "FromPrevDistance",
                            "ArriveCurbApproach",
                            "DepartCurbApproach",
                            "ArriveTime",
                            "DepartTime",
                            "ArriveTimeUTC",
                            "DepartTimeUTC",
                            "WaitTime",
                            "ViolationTime")
                            .stream(),
                    Stream.of("CumulTravelTime", "CumulDistance", "CumulTime", "CumulWaitTime", "CumulViolationTime")
                            .map(name -> new Column(name, Column.Type.DOUBLE)))
            .toList();

    /** The tool has no breaks and no renewals. */
    static final List<Column> OF_ROUTES = Output.OUT_ROUTES.emptyTable().columns().stream()
            .filter(column -> !column.name().matches("ObjectID|Name|ViolatedConstraints|.*(Break|Renewal).*"))
            .toList();

    private OutputColumns() {}

    private static List<Column> from(Output table, String... names) {
        return table.emptyTable().columns().stream()
                .filter(column -> List.of(names).contains(column.name()))
                .toList();
    }

    /** A client may send an output back as the next input, with these still in it. */
    static Stream<String> names() {
        return Stream.of(OF_PLACES, VIOLATIONS, OF_VISITS, OF_ROUTES)
                .flatMap(List::stream)
                .map(Column::name);
    }
}
