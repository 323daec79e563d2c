package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.TravelModeJson;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.RestrictionUsage;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a travel mode from restrictions and their parameters, whether a request lists them or a mode's JSON does. */
final class ModeBuilder {
    private final String source;
    private final TravelMode.Pace pace;
    private final Findings findings;
    private final Map<Restriction, RoadRule> rules = new EnumMap<>(Restriction.class);
    private double speedKmh;

    /** The source names the mode in warnings. */
    ModeBuilder(String source, TravelMode.Pace pace, List<String> restrictions, Findings findings) {
        this.source = source;
        this.pace = pace;
        this.findings = findings;
        speedKmh = pace == TravelMode.Pace.WALK ? StockMode.WALKING_KMH : 0;
        for (String name : restrictions) {
            restriction(name)
                    .ifPresentOrElse(known -> rules.put(known, known.byDefault()), () -> warnUnsupported(name));
        }
    }

    /** Reads an array of names, or names with commas or semicolons between them. */
    static List<String> names(JsonNode list) {
        if (list.isObject()) {
            throw new BadValue("is not a list of names.");
        }
        Stream<String> names = list.isArray()
                ? list.valueStream().map(JsonValues::text)
                : Arrays.stream(JsonValues.text(list).split("[,;]", -1));
        return names.filter(name -> !name.isBlank()).toList();
    }

    private static Optional<Restriction> restriction(String name) {
        String key = Spelling.key(name);
        return Arrays.stream(Restriction.values())
                .filter(known -> Spelling.key(known.label()).equals(key))
                .findFirst();
    }

    private void warnUnsupported(String name) {
        findings.warn(
                MessageCode.UNSUPPORTED_RESTRICTION,
                "%s: the restriction %s is not known and has no effect.%s"
                        .formatted(
                                source,
                                JsonValues.quoted(name.strip()),
                                Spelling.suggestion(name, Parameter.RESTRICTIONS.choices())));
    }

    /** Clients send every attribute's defaults along, so only a value that was meant to do something earns a warning. */
    ModeBuilder set(String attribute, String parameter, JsonNode value, Notation notation) {
        Restriction restriction = restriction(attribute).orElse(null);
        TravelMode.Pace timed = Keywords.TIME_COSTS.find(attribute).orElse(null);
        if (restriction != null && rules.containsKey(restriction)) {
            rules.put(restriction, changed(rules.get(restriction), parameter, value, notation));
        } else if (restriction != null) {
            RoadRule usual = restriction.byDefault();
            if (!isUsual(() -> changed(usual, parameter, value, notation), usual)) {
                findings.warn("%s: %s is not among the restrictions, so its %s has no effect. Add it to them."
                        .formatted(source, restriction.label(), JsonValues.quoted(parameter)));
            }
        } else if (timed == pace) {
            speedKmh = speed(pace, parameter, value, notation);
        } else if (timed != null) {
            double usual = timed == TravelMode.Pace.WALK ? StockMode.WALKING_KMH : 0;
            if (!isUsual(() -> speed(timed, parameter, value, notation), usual)) {
                findings.warn("%s: the speed of %s has no effect, because times come from %s."
                        .formatted(source, Keywords.TIME_COSTS.labelOf(timed), Keywords.TIME_COSTS.labelOf(pace)));
            }
        } else {
            warnUnsupported(attribute);
        }
        return this;
    }

    /** A parameter of an attribute that is not in use does not apply, so not even a bad one is a fault. */
    private static <T> boolean isUsual(Supplier<T> given, T usual) {
        try {
            return given.get().equals(usual);
        } catch (BadValue unusable) {
            return false;
        }
    }

    private RoadRule changed(RoadRule rule, String parameter, JsonNode value, Notation notation) {
        String figure = rule.restriction().figureName();
        if (same(parameter, TravelModeJson.USAGE)) {
            return new RoadRule(rule.restriction(), usage(value, notation), rule.figure());
        }
        if (figure != null && same(parameter, figure)) {
            return new RoadRule(rule.restriction(), rule.usage(), Numbers.notNegative(value, notation));
        }
        throw unknownParameter(parameter, TravelModeJson.USAGE + (figure == null ? "" : " or " + figure));
    }

    private static double speed(TravelMode.Pace timed, String parameter, JsonNode value, Notation notation) {
        if (!same(parameter, TravelModeJson.speedName(timed))) {
            throw unknownParameter(parameter, TravelModeJson.speedName(timed));
        }
        return timed == TravelMode.Pace.WALK ? Numbers.positive(value, notation) : Numbers.notNegative(value, notation);
    }

    private static double usage(JsonNode value, Notation notation) {
        String word = JsonValues.text(value);
        for (RestrictionUsage usage : RestrictionUsage.values()) {
            if (same(word, usage.name())) {
                return usage.factor();
            }
        }
        double factor = word.chars().anyMatch(Character::isLetter) ? 0 : Numbers.parse(value, notation);
        if (factor == 0) {
            throw new BadValue("is not one of "
                    + Arrays.stream(RestrictionUsage.values()).map(Enum::name).collect(Collectors.joining(", "))
                    + ", or a factor above 0.");
        }
        return factor < 0 ? RestrictionUsage.PROHIBITED.factor() : factor;
    }

    private static BadValue unknownParameter(String given, String known) {
        return new BadValue("is for the unknown parameter %s. Use %s.".formatted(JsonValues.quoted(given), known));
    }

    private static boolean same(String given, String known) {
        return Spelling.key(given).equals(Spelling.key(known));
    }

    TravelMode build(TravelMode.Impedance impedance, UTurnPolicy uTurns) {
        return new TravelMode(pace, impedance, List.copyOf(rules.values()), uTurns, speedKmh);
    }
}
