package dev.milkrun.roads.draw;

import com.graphhopper.routing.InstructionsFromEdges;
import com.graphhopper.util.Instruction;
import com.graphhopper.util.InstructionList;
import com.graphhopper.util.RoundaboutInstruction;
import dev.milkrun.model.Maneuver;
import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.network.LocalProjection;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.VehicleClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a path into steps, wherever a driver must decide. GraphHopper finds the turns, forks, U-turns and roundabout
 * exits. This adds Esri's manoeuvres for ramps, ferries and stairs, and drops what only tells a driver to follow the road.
 */
final class InstructionFinder {
    // Degrees from straight on.
    private static final double STRAIGHT = 20;
    private static final double SLIGHT = 45;
    private static final double SHARP = 135;

    private final RequestWeighting costs;
    private final Streets streets;
    private final Weighting weighting;

    InstructionFinder(RequestWeighting costs) {
        this.costs = costs;
        streets = costs.network().streets();
        weighting = costs.weighting();
    }

    /** The steps of a path that is begun after arriving on a link, or on -1. */
    List<TurnInstruction> steps(List<LinkSegment> path, int arrivedOn) {
        List<LinkSegment> driven =
                path.stream().filter(segment -> segment.ticks() > 0).toList();
        @Nullable Instruction[] found = graphHopperInstructions(driven);
        List<TurnInstruction> steps = new ArrayList<>();
        int previous = -1;
        for (int i = 0; i < driven.size(); i++) {
            int link = driven.get(i).link();
            boolean isStreet = !is(link, RoadAttribute.POINT);
            Maneuver maneuver = steps.isEmpty()
                    ? setOff(arrivedOn, link)
                    : isStreet && previous >= 0 ? maneuver(previous, driven, i, found[i]) : null;
            if (maneuver != null) {
                steps.add(step(maneuver, previous < 0 ? 0 : turn(previous, link), driven, i, found[i]));
            }
            steps.get(steps.size() - 1).segments().add(driven.get(i));
            previous = isStreet ? link : previous;
        }
        return steps;
    }

    /** By segment, the instruction that begins with it. Gates are left out, since they have no heading. */
    private @Nullable Instruction[] graphHopperInstructions(List<LinkSegment> path) {
        InstructionList list = new InstructionList(null);
        InstructionsFromEdges reader = new InstructionsFromEdges(
                streets.graph(), new InstructionWeighting(streets, weighting), streets.encodedValues(), list);
        @Nullable Instruction[] found = new Instruction[path.size()];
        for (int i = 0; i < path.size(); i++) {
            int link = path.get(i).link();
            int before = list.size();
            if (!is(link, RoadAttribute.POINT)) {
                reader.next(
                        streets.edge(link),
                        i,
                        i == 0 ? -1 : Streets.streetOf(path.get(i - 1).link()));
            }
            found[i] = list.size() > before ? list.get(before) : null;
        }
        return found;
    }

    private Maneuver setOff(int arrivedOn, int link) {
        if (link == Streets.reverse(arrivedOn)) {
            return Maneuver.U_TURN;
        }
        if (is(link, RoadAttribute.FERRY)) {
            return Maneuver.FERRY;
        }
        return is(link, RoadAttribute.ROUNDABOUT) ? Maneuver.ROUNDABOUT : Maneuver.STRAIGHT;
    }

    private TurnInstruction step(
            Maneuver maneuver, double turn, List<LinkSegment> path, int first, @Nullable Instruction found) {
        int onto = first;
        int exit = 0;
        if (maneuver == Maneuver.ROUNDABOUT) {
            while (onto < path.size() && is(path.get(onto).link(), RoadAttribute.ROUNDABOUT)) {
                onto++;
            }
            exit = found instanceof RoundaboutInstruction roundabout && roundabout.isExited()
                    ? exitNumber(roundabout)
                    : 0;
        } else if (maneuver == Maneuver.U_TURN && first + 1 < path.size() && isAcrossMedian(found)) {
            return new TurnInstruction(maneuver, turn, 0, found == null ? "" : found.getName(), "", new ArrayList<>());
        }
        if (onto == path.size()) {
            return new TurnInstruction(maneuver, turn, 0, "", "", new ArrayList<>());
        }
        int link = path.get(onto).link();
        return new TurnInstruction(maneuver, turn, exit, streets.name(link), streets.sign(link), new ArrayList<>());
    }

    /** GraphHopper counts only exits for cars, and throws if there were none. Counting one more first avoids that. */
    private static int exitNumber(RoundaboutInstruction roundabout) {
        return Math.max(1, roundabout.increaseExitNumber().getExitNumber() - 1);
    }

    /** GraphHopper makes one U-turn of two quick turns onto the other carriageway. */
    private static boolean isAcrossMedian(@Nullable Instruction found) {
        return found != null && Math.abs(found.getSign()) == Instruction.U_TURN_RIGHT;
    }

    /** What to tell a driver who goes from one link to the path's next; null if nothing. */
    private @Nullable Maneuver maneuver(int from, List<LinkSegment> path, int index, @Nullable Instruction found) {
        int to = path.get(index).link();
        if (to == Streets.reverse(from) || isAcrossMedian(found)) {
            return Maneuver.U_TURN;
        }
        if (is(from, RoadAttribute.FERRY) != is(to, RoadAttribute.FERRY)) {
            return is(to, RoadAttribute.FERRY) ? Maneuver.FERRY : Maneuver.END_OF_FERRY;
        }
        if (is(from, RoadAttribute.ROUNDABOUT) || is(to, RoadAttribute.ROUNDABOUT)) {
            return is(from, RoadAttribute.ROUNDABOUT) ? null : Maneuver.ROUNDABOUT;
        }
        if (is(to, RoadAttribute.STAIRS) && !is(from, RoadAttribute.STAIRS)) {
            return Maneuver.STAIRS;
        }
        if (isRamp(from) && isHighway(to)) {
            return Maneuver.HIGHWAY_MERGE;
        }
        if (isHighway(from) && isRamp(to)) {
            return leadsToHighway(path, index) ? Maneuver.HIGHWAY_CHANGE : Maneuver.HIGHWAY_EXIT;
        }
        if (isRamp(to) && !isRamp(from)) {
            return turn(from, to) < 0 ? Maneuver.RAMP_LEFT : Maneuver.RAMP_RIGHT;
        }
        return atJunction(from, to, found);
    }

    /**
     * GraphHopper takes a junction's angles from the first few metres, where maps often have a kink or a rounded corner. So they
     * are measured afresh, and a junction that it passes over is still told of if the way on is not the straightest.
     */
    private @Nullable Maneuver atJunction(int from, int to, @Nullable Instruction found) {
        int[] others = otherWays(from, to);
        if (others.length == 0) {
            return null;
        }
        double turn = turn(from, to);
        boolean leavesRoad = !isSameRoad(from, to);

        int[] choices = Arrays.stream(others)
                .filter(other -> costs.turn(from, other).exists())
                .toArray();
        if (Math.abs(turn) >= SLIGHT) {
            boolean followsBend = !leavesRoad
                    && !streets.name(to).isEmpty()
                    && Arrays.stream(choices)
                            .allMatch(other -> isLesser(other, to) && Math.abs(turn(from, other)) > Math.abs(turn));
            if (leavesRoad || (found != null && !followsBend)) {
                return byAngle(turn);
            }
        }
        boolean mayGoWrong = Arrays.stream(choices)
                .anyMatch(other -> !isPlainlyNotTheWay(from, to, other)
                        && (found != null || Math.abs(turn(from, other)) + STRAIGHT < Math.abs(turn)));
        if (mayGoWrong) {
            return Math.abs(turn) < SLIGHT ? fork(from, to, choices) : byAngle(turn);
        }
        boolean joinsAnother = leavesRoad && (isLesser(from, to) || (found != null && choices.length > 0));
        return joinsAnother && Math.abs(turn) >= STRAIGHT ? byAngle(turn) : null;
    }

    /** Whether a driver who has been told nothing would go on to one link, and not take another. */
    private boolean isPlainlyNotTheWay(int from, int to, int other) {
        boolean straighter = Math.abs(turn(from, to)) < Math.abs(turn(from, other));
        if (isSameRoad(from, other)
                && !isSameRoad(from, to)
                && !streets.name(from).isEmpty()) {
            return isLesser(other, to) && straighter;
        }
        if (isSameRoad(from, to) && !streets.name(to).isEmpty()) {
            return straighter || isLesser(other, to) || (!isSameRoad(from, other) && !isLesser(to, other));
        }
        return straighter && (Math.abs(turn(from, other)) >= SLIGHT || isLesser(other, to));
    }

    private boolean isLesser(int link, int than) {
        return streets.kind(link).roadClass().compareTo(streets.kind(than).roadClass()) > 0
                || (is(link, RoadAttribute.RAMP) && !is(than, RoadAttribute.RAMP));
    }

    /** A road keeps its name where its number, which follows in brackets, comes or goes. */
    private boolean isSameRoad(int link, int other) {
        return withoutNumber(streets.name(link)).equals(withoutNumber(streets.name(other)));
    }

    private static String withoutNumber(String name) {
        int bracket = name.lastIndexOf(" (");
        return bracket < 0 ? name : name.substring(0, bracket);
    }

    /** By which side the other roads that lead nearly straight on are. */
    private Maneuver fork(int from, int to, int[] choices) {
        double turn = turn(from, to);
        boolean leftOfIt = false;
        boolean rightOfIt = false;
        for (int other : choices) {
            double otherTurn = turn(from, other);
            leftOfIt |= Math.abs(otherTurn) < SLIGHT && otherTurn < turn;
            rightOfIt |= Math.abs(otherTurn) < SLIGHT && otherTurn >= turn;
        }
        if (leftOfIt) {
            return rightOfIt ? Maneuver.FORK_CENTER : Maneuver.FORK_RIGHT;
        }
        return rightOfIt ? Maneuver.FORK_LEFT : byAngle(turn);
    }

    static Maneuver byAngle(double turn) {
        double angle = Math.abs(turn);
        if (angle < STRAIGHT) {
            return Maneuver.STRAIGHT;
        }
        if (turn < 0) {
            return angle < SLIGHT ? Maneuver.BEAR_LEFT : angle < SHARP ? Maneuver.TURN_LEFT : Maneuver.SHARP_LEFT;
        }
        return angle < SLIGHT ? Maneuver.BEAR_RIGHT : angle < SHARP ? Maneuver.TURN_RIGHT : Maneuver.SHARP_RIGHT;
    }

    private boolean leadsToHighway(List<LinkSegment> path, int index) {
        return path.subList(index, path.size()).stream()
                .map(LinkSegment::link)
                .filter(link -> !isRamp(link) && !is(link, RoadAttribute.POINT))
                .findFirst()
                .filter(this::isHighway)
                .isPresent();
    }

    /** The other streets at the end of a link that a driver sees: one-way streets that come in count too. */
    private int[] otherWays(int from, int to) {
        return Arrays.stream(streets.exits(streets.end(from)))
                .filter(exit -> exit != Streets.reverse(from) && exit != to && !is(exit, RoadAttribute.POINT))
                .filter(exit -> weighting.isOpenEitherWay(exit)
                        || VehicleClass.CAR.isIn(streets.kind(exit).everOpen()))
                .toArray();
    }

    private double turn(int from, int to) {
        return LocalProjection.turn(
                streets.shape(from).endHeading(), streets.shape(to).startHeading());
    }

    private boolean isHighway(int link) {
        return is(link, RoadAttribute.LIMITED_ACCESS) && !is(link, RoadAttribute.RAMP);
    }

    private boolean isRamp(int link) {
        return is(link, RoadAttribute.LIMITED_ACCESS) && is(link, RoadAttribute.RAMP);
    }

    private boolean is(int link, RoadAttribute attribute) {
        return streets.kind(link).is(attribute);
    }
}
