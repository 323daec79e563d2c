package dev.milkrun.esri.result;

import dev.milkrun.esri.schema.DataType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tool's outputs, in the order on which some clients rely. */
public enum Output {
    OUT_UNASSIGNED_STOPS(DataType.RECORDS),
    OUT_STOPS(DataType.RECORDS),
    OUT_ROUTES(DataType.FEATURES),
    OUT_DIRECTIONS(DataType.FEATURES),
    SOLVE_SUCCEEDED(DataType.BOOLEAN),
    OUT_NETWORK_ANALYSIS_LAYER(DataType.FILE),
    OUT_ROUTE_DATA(DataType.FILE),
    OUT_RESULT_FILE(DataType.FILE),
    OUTPUT_NETWORK_ANALYSIS_LAYER_PACKAGE(DataType.FILE),
    USAGE_COST(DataType.STRING);

    private final DataType type;

    Output(DataType type) {
        this.type = type;
    }

    public static Optional<Output> named(String name) {
        return Arrays.stream(values())
                .filter(output -> output.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public String paramName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public DataType type() {
        return type;
    }

    public boolean isTable() {
        return type == DataType.RECORDS || type == DataType.FEATURES;
    }

    /** This output's table with no rows. Only for one that {@linkplain #isTable() is a table}. */
    public ResultTable emptyTable() {
        return switch (this) {
            case OUT_UNASSIGNED_STOPS -> new ResultTable(Columns.OF_UNASSIGNED, ResultTable.Shape.NONE, List.of());
            case OUT_STOPS -> new ResultTable(Columns.OF_STOPS, ResultTable.Shape.NONE, List.of());
            case OUT_ROUTES -> new ResultTable(Columns.OF_ROUTES, ResultTable.Shape.LINE, List.of());
            case OUT_DIRECTIONS -> new ResultTable(Columns.OF_DIRECTIONS, ResultTable.Shape.LINE, List.of());
            default -> throw new IllegalArgumentException(paramName() + " is not a table");
        };
    }
}
