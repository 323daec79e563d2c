package dev.milkrun.roads.network;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * All that a travel mode needs to know of a link but its length. A region has few kinds, so a request prices those and
 * not the links.
 *
 * @param traits a mask of {@link RoadAttribute}s
 * @param carKmh the mean speed between junctions on a working day
 * @param timed what differs at certain hours. Where two are in force, the later counts
 */
public record LinkKind(
        RoadClass roadClass,
        Access access,
        int traits,
        float carKmh,
        float truckKmh,
        Map<PostedLimit, Float> limits,
        List<TimedRule> timed) {
    /**
     * Masks of {@link VehicleClass}es.
     *
     * @param open who may use the link at all
     * @param byLeave who may do so only with its owner's leave
     * @param local who may do so only to reach a place on it
     */
    public record Access(int open, int byLeave, int local) {
        public static final Access NONE = new Access(0, 0, 0);

        /** A mask of the vehicles that another access treats otherwise. */
        public int differences(Access other) {
            return (open ^ other.open) | (byLeave ^ other.byLeave) | (local ^ other.local);
        }

        Access replaced(int vehicles, Access by) {
            return new Access(
                    (open & ~vehicles) | (by.open & vehicles),
                    (byLeave & ~vehicles) | (by.byLeave & vehicles),
                    (local & ~vehicles) | (by.local & vehicles));
        }
    }

    /** One that is the same at every hour. */
    public LinkKind(
            RoadClass roadClass,
            Access access,
            int traits,
            float carKmh,
            float truckKmh,
            Map<PostedLimit, Float> limits) {
        this(roadClass, access, traits, carKmh, truckKmh, limits, List.of());
    }

    public boolean is(RoadAttribute trait) {
        return trait.isIn(traits);
    }

    /** A mask of the vehicles that may use the link at some hour. */
    public int everOpen() {
        int open = access.open();
        for (TimedRule rule : timed) {
            open |= rule.access().open() & rule.vehicles();
        }
        return open;
    }

    /** The link as it is at a local time. */
    public LinkKind at(LocalDateTime time) {
        LinkKind kind = this;
        for (TimedRule rule : timed) {
            kind = rule.hours().contain(time) ? kind.under(rule) : kind;
        }
        return kind;
    }

    /** The link while a rule is in force. */
    public LinkKind under(TimedRule rule) {
        Map<PostedLimit, Float> posted = new EnumMap<>(PostedLimit.class);
        posted.putAll(limits);
        posted.putAll(rule.limits());
        return new LinkKind(
                roadClass, access.replaced(rule.vehicles(), rule.access()), traits, carKmh, truckKmh, posted);
    }

    public LinkKind withTimed(List<TimedRule> rules) {
        return new LinkKind(roadClass, access, traits, carKmh, truckKmh, limits, List.copyOf(rules));
    }
}
