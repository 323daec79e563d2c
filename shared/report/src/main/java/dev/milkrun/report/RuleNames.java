package dev.milkrun.report;

import dev.milkrun.model.Constraint;

/** The rules in a dispatcher's words. */
final class RuleNames {
    private RuleNames() {}

    static String of(Constraint rule) {
        return switch (rule) {
            case ORDER_COUNT -> "Orders per route";
            case CAPACITY -> "Capacity";
            case TOTAL_TIME -> "Length of the day";
            case TRAVEL_TIME -> "Driving time";
            case DISTANCE -> "Distance";
            case TIME_WINDOW -> "Time window";
            case SPECIALTY -> "Specialty";
            case HARD_ZONE -> "Zone";
            case TRANSIT_TIME -> "Time on board";
            case OTHER_OF_PAIR -> "Its pair";
            case UNREACHABLE -> "Unreachable";
            case BREAK -> "Break";
            case RENEWAL -> "Reloading";
            case TRAVEL_BETWEEN_BREAKS -> "Driving between breaks";
            case WORK_BEFORE_BREAK -> "Work before a break";
            case INBOUND_OR_OUTBOUND -> "Inbound or outbound time";
            case ANCHOR -> "First or last stop";
        };
    }
}
