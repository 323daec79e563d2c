package dev.milkrun.roads.network;

import java.util.Map;

/**
 * What holds on a link at certain hours: one of OpenStreetMap's conditional restrictions.
 *
 * @param vehicles a mask of those whose access it replaces
 * @param limits those that it replaces; one that it lifts is infinite
 * @param bansTurns whether the {@linkplain TurnGraph#timedBans timed bans} at the link's end are in force
 */
public record TimedRule(
        OpeningHours hours, int vehicles, LinkKind.Access access, Map<PostedLimit, Float> limits, boolean bansTurns) {
    public static TimedRule banningTurns(OpeningHours hours) {
        return new TimedRule(hours, 0, LinkKind.Access.NONE, Map.of(), true);
    }
}
