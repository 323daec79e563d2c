package dev.milkrun.graphbuild.osm;

import ch.poole.conditionalrestrictionparser.Condition;
import ch.poole.conditionalrestrictionparser.ConditionalRestrictionParseException;
import ch.poole.conditionalrestrictionparser.ConditionalRestrictionParser;
import ch.poole.conditionalrestrictionparser.Restriction;
import ch.poole.conditionalrestrictionparser.TokenMgrError;
import com.graphhopper.reader.ReaderElement;
import dev.milkrun.roads.network.OpeningHours;
import dev.milkrun.roads.network.PostedLimit;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * One clause of a tag such as {@code motor_vehicle:conditional=no @ (Mo-Fr 07:45-09:15)}.
 *
 * @param key without its suffix
 * @param hours empty if it holds at any hour
 * @param above if not empty, it holds only for a vehicle that exceeds one of these
 */
record ConditionalTag(String key, String value, String hours, Map<PostedLimit, Float> above) {
    private static final String SUFFIX = ":conditional";

    /** Hours so sloppy that the parser of conditions does not know them for hours. */
    private static final Pattern CLOCK_TIME = Pattern.compile("\\d[:.h]\\d\\d");

    private static final Map<String, PostedLimit> MEASURES = Map.of(
            "weight", PostedLimit.WEIGHT,
            "weightrating", PostedLimit.WEIGHT,
            "axleload", PostedLimit.AXLE_WEIGHT,
            "length", PostedLimit.LENGTH,
            "width", PostedLimit.WIDTH,
            "height", PostedLimit.HEIGHT);

    /** Those that depend on the clock or on a vehicle's size, the general keys first. Weather and permits are left out. */
    static List<ConditionalTag> of(ReaderElement element) {
        List<ConditionalTag> tags = new ArrayList<>();
        for (String key : element.getTags().keySet()) {
            if (key.endsWith(SUFFIX)) {
                String plain = key.substring(0, key.length() - SUFFIX.length());
                clauses(element.getTag(key, ""))
                        .forEach(clause -> of(plain, clause).ifPresent(tags::add));
            }
        }
        tags.sort(Comparator.comparingInt(ConditionalTag::specificity).thenComparing(ConditionalTag::key));
        return tags;
    }

    private int specificity() {
        int general = List.of("access", "vehicle", "motor_vehicle", "motorcar").indexOf(key);
        return general < 0 ? Integer.MAX_VALUE : general;
    }

    private static List<Restriction> clauses(String text) {
        try {
            return new ConditionalRestrictionParser(new StringReader(text)).restrictions();
        } catch (ConditionalRestrictionParseException | TokenMgrError malformed) {
            return List.of();
        }
    }

    private static Optional<ConditionalTag> of(String key, Restriction clause) {
        String value = clause.getValue().strip();
        String hours = "";
        Map<PostedLimit, Float> above = new EnumMap<>(PostedLimit.class);
        for (Condition condition : clause.getConditions()) {
            String text = condition.toString().strip();
            if (condition.isExpression()) {
                PostedLimit limit = MEASURES.get(condition.term1().strip());
                double amount = limit == null
                        ? Double.NaN
                        : KindTags.amount(limit, condition.term2().strip());
                boolean over =
                        condition.operator() == Condition.CompOp.GT || condition.operator() == Condition.CompOp.GTEQ;
                if (limit == null || !over || Double.isNaN(amount)) {
                    return Optional.empty();
                }
                above.put(limit, (float) amount);
            } else if (condition.isOpeningHours() || CLOCK_TIME.matcher(text).find()) {
                hours = text;
            } else if (value.equals("yes") && (text.equals("delivery") || text.equals("destination"))) {
                value = text;
            } else {
                return Optional.empty();
            }
        }
        if (hours.isEmpty() && above.isEmpty()) {
            return Optional.empty();
        }
        // Whoever calls at a precinct in its delivery hours is delivering, whatever the travel mode calls the vehicle.
        boolean delivery = List.of(value.split("\\s*;\\s*", -1)).contains("delivery");
        return Optional.of(new ConditionalTag(
                delivery && key.equals("access") ? "motor_vehicle" : key,
                delivery ? "destination" : value,
                hours,
                above));
    }

    /** See {@link HoursText} for what it is to read them widely. */
    OpeningHours openingHours(boolean widely) {
        return HoursText.read(hours.isEmpty() ? "24/7" : hours, widely);
    }

    /** Reads an element as if it had this tag for good. */
    <T> T whileOn(ReaderElement element, Supplier<T> reader) {
        Map<String, Object> own = new HashMap<>(element.getTags());
        element.setTag(key, value);
        try {
            return reader.get();
        } finally {
            element.setTags(own);
        }
    }
}
