package dev.milkrun.roads.draw;

import dev.milkrun.model.Maneuver;
import dev.milkrun.roads.cost.LinkSegment;
import java.util.List;

/**
 * A manoeuvre and the driving up to the next.
 *
 * @param turn how far it turns, in degrees to the right
 * @param exit which exit of a roundabout it takes; zero if it is none, or the leg ends on it
 * @param street the name of the street that it leads onto; may be empty
 * @param sign the places that the street is signed for; may be empty
 */
record TurnInstruction(
        Maneuver maneuver, double turn, int exit, String street, String sign, List<LinkSegment> segments) {}
