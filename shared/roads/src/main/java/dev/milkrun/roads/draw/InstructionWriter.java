package dev.milkrun.roads.draw;

import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.Maneuver;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words the directions, in GraphHopper's translations. */
public final class InstructionWriter {
    private static final double LEAST_ANNOUNCED_METERS = 20;
    private static final String TOWARD = "toward_destination_ref_only";

    private final Language language;
    private final boolean english;
    private final Map<String, String> phrases;

    private final boolean announces;
    private final boolean metric;

    public InstructionWriter(DrawingOptions options, DistanceUnit unit) {
        language = Language.of(options.language()).orElseGet(Language::english);
        english = language.code().equals("en");
        phrases = language.phrases();
        announces = options.style() == DrawingOptions.Style.NAVIGATION;
        metric = unit == DistanceUnit.METERS || unit == DistanceUnit.KILOMETERS;
    }

    public static boolean speaks(String language) {
        return Language.of(language).isPresent();
    }

    /** A break on the road is left from no place. */
    String departure(String place, boolean first) {
        if (place.isEmpty()) {
            return english ? "Drive on" : language.start();
        }
        return english ? (first ? "Start at " : "Depart ") + place : language.start() + ": " + place;
    }

    String arrival(String place, @Nullable CurbApproach side, boolean last) {
        if (!english) {
            return language.arrival() + ": " + place;
        }
        String where = side == null ? "" : ", on the " + side.name().toLowerCase(Locale.ROOT);
        return (last ? "Finish at " : "Arrive at ") + place + where;
    }

    String rest() {
        return language.rest();
    }

    /** The navigation style is spoken on the approach, so it first says how far off the manoeuvre is. */
    String instruction(TurnInstruction step, double metersBefore) {
        String text = wording(step);
        String lead = announces && metersBefore >= LEAST_ANNOUNCED_METERS ? distanceAhead(metersBefore) : "";
        String whole = lead.isEmpty() ? text : lead + ", " + text;
        return whole.substring(0, 1).toUpperCase(Locale.forLanguageTag(language.code())) + whole.substring(1);
    }

    private String wording(TurnInstruction step) {
        String street = step.street();
        String text =
                switch (step.maneuver()) {
                    case ROUNDABOUT -> roundabout(step.exit(), street);
                    case FERRY -> boardFerry(street);
                    case END_OF_FERRY -> leaveFerry(turn(InstructionFinder.byAngle(step.turn()), street));
                    case HIGHWAY_MERGE -> english ? onto("merge", street) : turn(Maneuver.STRAIGHT, street);
                    case HIGHWAY_EXIT, HIGHWAY_CHANGE ->
                        inEnglishOr("take the exit", step, Maneuver.FORK_LEFT, Maneuver.FORK_RIGHT);
                    case RAMP_LEFT, RAMP_RIGHT ->
                        inEnglishOr("take the ramp", step, Maneuver.BEAR_LEFT, Maneuver.BEAR_RIGHT);
                    case STAIRS -> english ? "take the stairs" : turn(InstructionFinder.byAngle(step.turn()), street);
                    default -> turn(step.maneuver(), street);
                };
        if (step.sign().isEmpty()) {
            return text;
        }
        return knows(TOWARD) ? say(TOWARD, text, step.sign()) : text + " → " + step.sign();
    }

    private String roundabout(int exit, String street) {
        if (exit == 0) {
            return say("roundabout_enter");
        }
        return say(street.isEmpty() ? "roundabout_exit" : "roundabout_exit_onto", exit, street);
    }

    private String boardFerry(String name) {
        return knows("board_ferry") ? say("board_ferry", name).replace(" ()", "") : turn(Maneuver.STRAIGHT, name);
    }

    private String leaveFerry(String then) {
        return knows("leave_ferry") ? say("leave_ferry", then) : then;
    }

    /** GraphHopper has no words for ramps, so other languages say which way to keep. */
    private String inEnglishOr(String action, TurnInstruction step, Maneuver left, Maneuver right) {
        return english
                ? onto(action + (step.turn() < 0 ? " on the left" : " on the right"), step.street())
                : turn(step.turn() < 0 ? left : right, step.street());
    }

    private String turn(Maneuver maneuver, String street) {
        return switch (maneuver) {
            case BEAR_LEFT -> onto(say("turn_slight_left"), street);
            case BEAR_RIGHT -> onto(say("turn_slight_right"), street);
            case TURN_LEFT -> onto(say("turn_left"), street);
            case TURN_RIGHT -> onto(say("turn_right"), street);
            case SHARP_LEFT -> onto(say("turn_sharp_left"), street);
            case SHARP_RIGHT -> onto(say("turn_sharp_right"), street);
            case FORK_LEFT -> onto(say("keep_left"), street);
            case FORK_RIGHT -> onto(say("keep_right"), street);
            case U_TURN -> onto(say("u_turn"), street);
            default ->
                !street.isEmpty() && knows("continue_onto")
                        ? say("continue_onto", street)
                        : onto(say("continue"), street);
        };
    }

    private String onto(String action, String street) {
        return street.isEmpty() ? action : say("turn_onto", action, street);
    }

    /** Empty if the language has no phrase for it: half a sentence in English would help nobody. */
    private String distanceAhead(double meters) {
        double large = (metric ? DistanceUnit.KILOMETERS : DistanceUnit.MILES).amountOf(meters);
        double small = (metric ? DistanceUnit.METERS : DistanceUnit.FEET).amountOf(meters);
        String key;
        Object amount;
        if (small < 995) {
            key = metric ? "navigate.in_m" : "navigate.in_ft";
            amount = Math.round(small / 10) * 10;
        } else {
            long tenths = Math.round(large * 10);
            key = (metric ? "navigate.in_km" : "navigate.in_mi") + (tenths == 10 ? "_singular" : "");
            NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(language.code()));
            amount = format.format(tenths / 10.0);
        }
        return knows(key) ? say(key, amount) : "";
    }

    /** The translations have gaps, though none in the phrases that are said without asking. */
    private boolean knows(String key) {
        return phrases.containsKey(key);
    }

    private String say(String key, Object... words) {
        String pattern = Objects.requireNonNull(phrases.get(key), key);
        // A few translations would put street names in capitals.
        return String.format(Locale.ROOT, pattern.replace("$S", "$s"), words);
    }
}
