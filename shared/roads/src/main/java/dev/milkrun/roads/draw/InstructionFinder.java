package dev.milkrun.roads.draw;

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

/** Cuts a path into steps, wherever a driver would want to be told something. */
final class InstructionFinder {
    // Degrees from straight on.
    private static final double STRAIGHT = 20;
    private static final double SLIGHT = 45;
    private static final double SHARP = 135;

    private final Streets streets;
    private final Weighting weighting;

    InstructionFinder(RequestWeighting costs) {
        streets = costs.network().streets();
        weighting = costs.weighting();
    }

    /** The steps of a path that is begun after arriving on a link, or on -1. */
    List<TurnInstruction> steps(List<LinkSegment> path, int arrivedOn) {
        List<LinkSegment> driven =
                path.stream().filter(stretch -> stretch.ticks() > 0).toList();
        List<TurnInstruction> steps = new ArrayList<>();
        int previous = -1;
        for (int i = 0; i < driven.size(); i++) {
            int link = driven.get(i).link();
            boolean isStreet = !is(link, RoadAttribute.POINT);
            Maneuver maneuver = steps.isEmpty()
                    ? setOff(arrivedOn, link)
                    : isStreet && previous >= 0 ? maneuver(previous, driven, i) : null;
            if (maneuver != null) {
                steps.add(step(maneuver, previous < 0 ? 0 : turn(previous, link), driven, i));
            }
            steps.get(steps.size() - 1).stretches().add(driven.get(i));
            previous = isStreet ? link : previous;
        }
        return steps;
    }

    private Maneuver setOff(int arrivedOn, int link) {
        return link == Streets.reverse(arrivedOn)
                ? Maneuver.U_TURN
                : is(link, RoadAttribute.FERRY)
                        ? Maneuver.FERRY
                        : is(link, RoadAttribute.ROUNDABOUT) ? Maneuver.ROUNDABOUT : Maneuver.STRAIGHT;
    }

    private TurnInstruction step(Maneuver maneuver, double turn, List<LinkSegment> path, int first) {
        int onto = first;
        int exit = 0;
        if (maneuver == Maneuver.ROUNDABOUT) {
            for (; onto < path.size() && is(path.get(onto).link(), RoadAttribute.ROUNDABOUT); onto++) {
                exit += Arrays.stream(choices(path.get(onto).link()))
                                .anyMatch(link -> !is(link, RoadAttribute.ROUNDABOUT))
                        ? 1
                        : 0;
            }
        }
        if (onto == path.size()) {
            return new TurnInstruction(maneuver, turn, 0, "", "", new ArrayList<>());
        }
        int link = path.get(onto).link();
        return new TurnInstruction(maneuver, turn, exit, streets.name(link), streets.sign(link), new ArrayList<>());
    }

    /** What to tell a driver who goes from one link to the path's next; null if nothing. */
    private @Nullable Maneuver maneuver(int from, List<LinkSegment> path, int index) {
        int to = path.get(index).link();
        if (to == Streets.reverse(from)) {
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
        return atJunction(from, to);
    }

    private @Nullable Maneuver atJunction(int from, int to) {
        double turn = turn(from, to);
        String name = streets.name(to);
        boolean sameName = name.equals(streets.name(from));
        int[] others = Arrays.stream(choices(from))
                .filter(link -> link != to && !is(link, RoadAttribute.POINT))
                .toArray();
        if (Math.abs(turn) >= SLIGHT) {
            return others.length == 0 && (sameName || name.isEmpty()) ? null : byAngle(turn);
        }
        Maneuver fork = fork(from, to, others);
        if (fork != null || sameName || name.isEmpty()) {
            return fork;
        }
        return byAngle(turn);
    }

    /** A fork is where another road that is no lesser also leads nearly straight on. */
    private @Nullable Maneuver fork(int from, int to, int[] others) {
        double turn = turn(from, to);
        boolean leftOfIt = false;
        boolean rightOfIt = false;
        for (int other : others) {
            double otherTurn = turn(from, other);
            boolean lesser =
                    streets.kind(other).roadClass().compareTo(streets.kind(to).roadClass()) > 0
                            || (is(other, RoadAttribute.RAMP) && !is(to, RoadAttribute.RAMP));
            if (Math.abs(otherTurn) < SLIGHT && !lesser) {
                leftOfIt |= otherTurn < turn;
                rightOfIt |= otherTurn >= turn;
            }
        }
        if (leftOfIt) {
            return rightOfIt ? Maneuver.FORK_CENTER : Maneuver.FORK_RIGHT;
        }
        return rightOfIt ? Maneuver.FORK_LEFT : null;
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

    /** The ways on from the end of a link. Roads closed to this vehicle count, since its driver sees them too. */
    private int[] choices(int link) {
        return Arrays.stream(streets.exits(streets.end(link)))
                .filter(exit -> exit != Streets.reverse(link))
                .filter(exit -> weighting.isOpen(exit)
                        || VehicleClass.CAR.isIn(streets.kind(exit).access().open()))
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

    private boolean is(int link, RoadAttribute trait) {
        return streets.kind(link).is(trait);
    }
}
