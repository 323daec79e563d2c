package dev.milkrun.roads.network;

import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.PagedArray;
import dev.milkrun.roads.store.Section;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** How a network's {@link LinkKind}s are stored: as ints, with their timed rules in a column apart, which format 1 lacks. */
public final class StoredKinds {
    private static final List<RoadClass> CLASSES = List.of(RoadClass.values());
    private static final List<PostedLimit> LIMITS = List.of(PostedLimit.values());

    /** The class, three masks of access, the traits, two speeds, and each limit. */
    private static final int KIND_INTS = 7 + LIMITS.size();

    private StoredKinds() {}

    public static void write(List<LinkKind> kinds, ColumnWriter out) throws IOException {
        IntStream.Builder fixed = IntStream.builder();
        IntStream.Builder timed = IntStream.builder();
        for (LinkKind kind : kinds) {
            fixed.add(CLASSES.indexOf(kind.roadClass()));
            write(kind.access(), fixed);
            fixed.add(kind.traits())
                    .add(Float.floatToIntBits(kind.carKmh()))
                    .add(Float.floatToIntBits(kind.truckKmh()));
            write(kind.limits(), fixed);
            timed.add(kind.timed().size());
            kind.timed().forEach(rule -> write(rule, timed));
        }
        out.write(Section.KINDS, fixed.build().toArray());
        out.write(Section.TIMED_RULES, timed.build().toArray());
    }

    static List<LinkKind> read(ColumnFile file) {
        PagedArray column = file.column(Section.KINDS);
        IntSupplier fixed = column.ints();
        IntSupplier timed =
                file.has(Section.TIMED_RULES) ? file.column(Section.TIMED_RULES).ints() : () -> 0;
        List<LinkKind> kinds = new ArrayList<>();
        while (kinds.size() < 2 * column.length() / KIND_INTS) {
            kinds.add(new LinkKind(
                    CLASSES.get(fixed.getAsInt()),
                    readAccess(fixed),
                    fixed.getAsInt(),
                    Float.intBitsToFloat(fixed.getAsInt()),
                    Float.intBitsToFloat(fixed.getAsInt()),
                    readLimits(fixed),
                    readRules(timed)));
        }
        return kinds;
    }

    private static void write(TimedRule rule, IntStream.Builder out) {
        OpeningHours hours = rule.hours();
        out.add(hours.text().length());
        hours.text().chars().forEach(out);
        out.add(hours.periods().size());
        for (OpeningHours.Recurrence period : hours.periods()) {
            out.add(period.firstDate()).add(period.lastDate()).add(period.days());
            out.add(period.fromMinute()).add(period.toMinute());
        }
        out.add(rule.vehicles());
        write(rule.access(), out);
        write(rule.limits(), out);
        out.add(rule.bansTurns() ? 1 : 0);
    }

    private static List<TimedRule> readRules(IntSupplier in) {
        List<TimedRule> rules = new ArrayList<>();
        for (int count = in.getAsInt(); count > 0; count--) {
            rules.add(new TimedRule(readHours(in), in.getAsInt(), readAccess(in), readLimits(in), in.getAsInt() == 1));
        }
        return List.copyOf(rules);
    }

    private static OpeningHours readHours(IntSupplier in) {
        StringBuilder text = new StringBuilder();
        for (int count = in.getAsInt(); count > 0; count--) {
            text.append((char) in.getAsInt());
        }
        List<OpeningHours.Recurrence> periods = new ArrayList<>();
        for (int count = in.getAsInt(); count > 0; count--) {
            periods.add(new OpeningHours.Recurrence(
                    in.getAsInt(), in.getAsInt(), in.getAsInt(), in.getAsInt(), in.getAsInt()));
        }
        return new OpeningHours(text.toString(), periods);
    }

    private static void write(LinkKind.Access access, IntStream.Builder out) {
        out.add(access.open()).add(access.byLeave()).add(access.local());
    }

    private static LinkKind.Access readAccess(IntSupplier in) {
        return new LinkKind.Access(in.getAsInt(), in.getAsInt(), in.getAsInt());
    }

    private static void write(Map<PostedLimit, Float> limits, IntConsumer out) {
        LIMITS.forEach(limit -> out.accept(Float.floatToIntBits(limits.getOrDefault(limit, Float.NaN))));
    }

    private static Map<PostedLimit, Float> readLimits(IntSupplier in) {
        Map<PostedLimit, Float> limits = new EnumMap<>(PostedLimit.class);
        for (PostedLimit limit : LIMITS) {
            float amount = Float.intBitsToFloat(in.getAsInt());
            if (!Float.isNaN(amount)) {
                limits.put(limit, amount);
            }
        }
        return limits;
    }
}
