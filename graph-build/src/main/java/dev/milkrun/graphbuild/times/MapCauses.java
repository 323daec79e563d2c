package dev.milkrun.graphbuild.times;

import com.carrotsearch.hppc.IntArrayList;
import dev.milkrun.graphbuild.osm.Controls;
import dev.milkrun.graphbuild.osm.Road;
import dev.milkrun.graphbuild.osm.RoadMap;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.roads.network.LinkGeometry;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.LocalProjection;
import dev.milkrun.roads.network.PackedPoint;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.RoadClass;
import dev.milkrun.roads.network.Streets;
import java.util.Arrays;

/** How much of each {@link Cause} a map's links and turns hold. */
final class MapCauses {
    /** A trunk road this fast has no parked cars or side streets, whether or not it is signed as a motorway. */
    private static final double EXPRESSWAY_KMH = 70;

    /** Density is rounded to this many steps, as each makes a kind of link of its own. */
    private static final int DENSITY_STEPS = 4;

    /** A junction in open country delays a vehicle by this share of what one in a city does. */
    private static final double COUNTRY_JUNCTION = 0.4;

    private static final double LEAST_TURN_DEGREES = 45;

    /** Hears of an amount of a cause. */
    @FunctionalInterface
    interface Tally {
        void add(Cause cause, double amount);
    }

    final RoadMap map;
    final double latitude;

    /** By street. */
    private final float[] builtUp;
    /** By link: the heading in which it leaves its start. */
    private final float[] headings;
    /** By junction: the links that leave it. */
    private final IntArrayList[] exits;

    MapCauses(RoadMap map) {
        this.map = map;
        int streets = map.roads().size();
        latitude = streets == 0 ? 0 : middleOf(streets / 2).latitude();
        StreetDensity density = new StreetDensity(map, latitude);
        builtUp = new float[streets];
        headings = new float[2 * streets];
        exits = new IntArrayList[map.junctions()];
        Arrays.setAll(exits, junction -> new IntArrayList(3));
        for (int street = 0; street < streets; street++) {
            LinkGeometry line = lineOf(street);
            // A long road is as built-up as the mean of its thirds.
            double sum = 0;
            for (int sixth = 1; sixth < 6; sixth += 2) {
                sum += density.at(line.pointAt((int) ((long) ticksOf(street) * sixth / 6)));
            }
            builtUp[street] = (float) Math.round(sum / 3 * DENSITY_STEPS) / DENSITY_STEPS;
            int link = Streets.forward(street);
            headings[link] = (float) line.startHeading();
            headings[link + 1] = (float) line.endHeading() + 180;
            exits[map.start(link)].add(link);
            exits[map.start(link + 1)].add(link + 1);
        }
    }

    private int ticksOf(int street) {
        return map.roads().get(street).ticks();
    }

    private LinkGeometry lineOf(int street) {
        return new LinkGeometry(map.roads().get(street).points(), ticksOf(street));
    }

    GeoPoint middleOf(int street) {
        long[] points = map.roads().get(street).points();
        return PackedPoint.unpack(points[points.length / 2]);
    }

    boolean isExpressway(int link) {
        LinkKind kind = map.kind(link);
        return kind.is(RoadAttribute.LIMITED_ACCESS)
                || (kind.roadClass() == RoadClass.MOTORWAY && kind.carKmh() >= EXPRESSWAY_KMH);
    }

    boolean isTown(int link) {
        return builtUp[Streets.streetOf(link)] > 0
                && !isExpressway(link)
                && !map.kind(link).is(RoadAttribute.FERRY);
    }

    /** A kilometre of a link other than a ferry's, for a vehicle that could drive it at some speed. */
    void ofKilometre(int link, double freeKmh, Tally tally) {
        RoadClass roadClass = map.kind(link).roadClass();
        boolean expressway = isExpressway(link);
        tally.add(
                !isTown(link)
                        ? (expressway ? Cause.EXPRESSWAY : Cause.COUNTRY_ROAD)
                        : switch (roadClass) {
                            case MOTORWAY, MAIN -> Cause.MAIN_ROAD;
                            case THROUGH -> Cause.THROUGH_ROAD;
                            case LOCAL -> Cause.LOCAL_STREET;
                            case MINOR, FERRY -> Cause.SERVICE_ROAD;
                        },
                3_600 / freeKmh);
        tally.add(
                expressway
                        ? Cause.EXPRESSWAY_IN_TOWN
                        : switch (roadClass) {
                            case MOTORWAY, MAIN -> Cause.MAIN_ROAD_IN_TOWN;
                            case THROUGH -> Cause.THROUGH_ROAD_IN_TOWN;
                            case LOCAL, MINOR, FERRY -> Cause.LOCAL_STREET_IN_TOWN;
                        },
                builtUp[Streets.streetOf(link)]);
    }

    /** A turn also bears the lights and signs along the link that it leaves. A U-turn has a price of its own. */
    void ofTurn(int from, int to, Tally tally) {
        if (to == Streets.reverse(from)) {
            return;
        }
        Road road = map.roads().get(Streets.streetOf(from));
        Controls controls = from % 2 == 0 ? road.forwardControls() : road.backwardControls();
        double busy = COUNTRY_JUNCTION + (1 - COUNTRY_JUNCTION) * builtUp[Streets.streetOf(from)];
        tally.add(Cause.SIGNAL, controls.signals());
        tally.add(Cause.CROSSING_WITH_LIGHTS, controls.crossings());
        tally.add(Cause.STOP_SIGN, controls.stops());
        if (is(from, RoadAttribute.ROUNDABOUT) || (isExpressway(from) && isExpressway(to))) {
            return;
        }
        if (is(to, RoadAttribute.ROUNDABOUT)) {
            tally.add(Cause.ROUNDABOUT, busy);
        } else if (!is(from, RoadAttribute.POINT) && !is(to, RoadAttribute.POINT)) {
            ofJunction(from, to, busy, tally);
        }
    }

    private void ofJunction(int from, int to, double busy, Tally tally) {
        IntArrayList arms = exits[map.start(to)];
        boolean crossed = false;
        boolean priority = rankOf(from) == rankOf(to);
        for (int i = 0; i < arms.size(); i++) {
            int other = arms.get(i);
            if (other != to && other != Streets.reverse(from) && map.kind(other).roadClass() != RoadClass.MINOR) {
                crossed = true;
                priority &= rankOf(other).compareTo(rankOf(from)) > 0;
            }
        }
        if (crossed) {
            tally.add(priority ? Cause.SIDE_STREET : Cause.JUNCTION, busy);
        }
        double turn = LocalProjection.turn(headings[Streets.reverse(from)] + 180, headings[to]);
        if (arms.size() > 2 && Math.abs(turn) >= LEAST_TURN_DEGREES) {
            boolean across = turn > 0 == is(from, RoadAttribute.LEFT_HAND_TRAFFIC);
            tally.add(across ? Cause.TURN_ACROSS_TRAFFIC : Cause.NEAR_TURN, busy);
        }
    }

    private RoadClass rankOf(int link) {
        return map.kind(link).roadClass();
    }

    private boolean is(int link, RoadAttribute attribute) {
        return map.kind(link).is(attribute);
    }
}
