package dev.milkrun.model;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/**
 * One row of a route's schedule. Service begins at {@code arrival} plus {@code waiting}.
 *
 * @param index into the problem's orders or depots, or into the route's breaks; {@link #NONE} at a virtual depot
 * @param point the {@linkplain MatrixPoints matrix point}; {@link #NONE} for a break or a virtual depot
 * @param travelTime driving since the previous row, delay included; a break splits its leg with the next row
 * @param lateness the start of service less the end of the window used, if positive
 */
public record Stop(
        Kind kind,
        int index,
        int point,
        Duration travelTime,
        double meters,
        Instant arrival,
        Duration waiting,
        Instant departure,
        Duration lateness) {
    public static final int NONE = -1;

    /** A depot stop between the first and the last is a renewal. */
    public enum Kind {
        ORDER,
        DEPOT,
        BREAK
    }

    public Instant serviceStart() {
        return arrival.plus(waiting);
    }

    public Duration serviceTime() {
        return Duration.between(serviceStart(), departure);
    }

    /** Adds up one kind of time over some stops. */
    public static Duration sum(List<Stop> stops, Function<Stop, Duration> part) {
        return stops.stream().map(part).reduce(Duration.ZERO, Duration::plus);
    }
}
