package dev.milkrun.esri.lastmile;

import dev.milkrun.esri.result.Output;
import dev.milkrun.esri.schema.DataType;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The outputs of SolveLastMileDelivery, in the order on which Esri's R package relies. */
public enum LastMileOutput {
    OUTPUT_ORDERS(DataType.FEATURES),
    OUTPUT_ROUTES(DataType.FEATURES),
    OUTPUT_DEPOTS(DataType.FEATURES),
    OUTPUT_DEPOT_VISITS(DataType.FEATURES),
    OUTPUT_DIRECTION_POINTS(DataType.FEATURES),
    OUTPUT_DIRECTION_LINES(DataType.FEATURES),
    OUTPUT_ROUTE_DATA(DataType.FILE),
    OUTPUT_RESULT_FILE(DataType.FILE),
    OUTPUT_NETWORK_ANALYSIS_LAYER_PACKAGE(DataType.FILE),
    USAGE_COST(DataType.STRING);

    private final DataType type;

    LastMileOutput(DataType type) {
        this.type = type;
    }

    public static Optional<LastMileOutput> named(String name) {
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
        return type == DataType.FEATURES;
    }

    /** The tables of the stored result from which it is made. */
    public Set<Output> sources() {
        return this == OUTPUT_DIRECTION_POINTS || this == OUTPUT_DIRECTION_LINES
                ? Set.of(Output.OUT_STOPS, Output.OUT_ROUTES, Output.OUT_DIRECTIONS)
                : Set.of(Output.OUT_STOPS, Output.OUT_ROUTES, Output.OUT_UNASSIGNED_STOPS);
    }
}
