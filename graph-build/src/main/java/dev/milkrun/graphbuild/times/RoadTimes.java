package dev.milkrun.graphbuild.times;

import dev.milkrun.graphbuild.osm.RoadMap;
import dev.milkrun.model.WeeklyPace;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.RegionHours;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The speed of each link and the delay of each turn of one driving map on a working day, and its hours. */
public final class RoadTimes {
    /**
     * The weekday is smoothed from the same taxi trips as the {@link Cause}s. They hold no weekend, so that is an
     * assumption: a weekday's night, and a daytime like a weekday's late evening.
     */
    static final RegionHours STOCK_HOURS = new RegionHours(
            new WeeklyPace(
                    List.of(
                            0.75, 0.72, 0.7, 0.7, 0.7, 0.72, 0.74, 0.83, 1.02, 1.04, 1.0, 0.98, 0.98, 0.96, 0.98, 0.98,
                            0.99, 1.07, 1.14, 1.04, 0.9, 0.83, 0.81, 0.78),
                    List.of(
                            0.78, 0.76, 0.74, 0.73, 0.72, 0.72, 0.72, 0.74, 0.77, 0.81, 0.86, 0.89, 0.9, 0.88, 0.88,
                            0.9, 0.9, 0.9, 0.9, 0.88, 0.85, 0.82, 0.8, 0.78)),
            0.7);

    /** An area's factor is rounded to a power of this, as each value makes kinds of link of its own. */
    private static final double AREA_STEP = 1.08;

    final MapCauses causes;
    /** By {@link Cause#index}. */
    final double[] figures;

    private final IntToDoubleFunction areaOfStreet;
    private final RegionHours hours;

    RoadTimes(MapCauses causes, double[] figures, IntToDoubleFunction areaOfStreet, RegionHours hours) {
        this.causes = causes;
        this.figures = figures;
        this.areaOfStreet = areaOfStreet;
        this.hours = hours;
    }

    /** From the map alone. */
    public static RoadTimes stock(RoadMap map) {
        double[] figures =
                Arrays.stream(Cause.values()).mapToDouble(cause -> cause.stock).toArray();
        return new RoadTimes(new MapCauses(map), figures, street -> 1, STOCK_HOURS);
    }

    public RegionHours hours() {
        return hours;
    }

    /** The map's kind of link, at the speeds that are kept there. A ferry keeps its timetable. */
    public LinkKind kind(int link) {
        LinkKind kind = causes.map.kind(link);
        if (kind.is(RoadAttribute.FERRY)) {
            return kind;
        }
        return new LinkKind(
                kind.roadClass(),
                kind.access(),
                kind.traits() | (causes.isTown(link) ? RoadAttribute.TOWN.bit() : 0),
                kmh(link, kind.carKmh()),
                kmh(link, kind.truckKmh()),
                kind.limits(),
                kind.timed());
    }

    private float kmh(int link, double freeKmh) {
        double[] seconds = {0};
        causes.ofKilometre(link, freeKmh, (cause, amount) -> seconds[0] += amount * figures[cause.index()]);
        return (float) (3_600 / (seconds[0] * areaFactor(link)));
    }

    public double delaySeconds(int fromLink, int toLink) {
        double[] seconds = {0};
        causes.ofTurn(fromLink, toLink, (cause, amount) -> seconds[0] += amount * figures[cause.index()]);
        return seconds[0] * areaFactor(fromLink);
    }

    private double areaFactor(int link) {
        double factor = areaOfStreet.applyAsDouble(Streets.streetOf(link));
        return factor == 1
                ? 1
                : StrictMath.pow(AREA_STEP, Math.rint(StrictMath.log(factor) / StrictMath.log(AREA_STEP)));
    }
}
