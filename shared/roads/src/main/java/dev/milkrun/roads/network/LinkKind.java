package dev.milkrun.roads.network;

import dev.milkrun.roads.store.PagedArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * All that a travel mode needs to know of a link but its length. A region has few kinds, so a request prices those and
 * not the links.
 *
 * @param traits a mask of {@link RoadAttribute}s
 */
public record LinkKind(
        RoadClass roadClass, Access access, int traits, float carKmh, float truckKmh, Map<PostedLimit, Float> limits) {
    private static final List<RoadClass> CLASSES = List.of(RoadClass.values());
    private static final List<PostedLimit> LIMITS = List.of(PostedLimit.values());
    private static final int FIXED_INTS = 7;
    private static final int INTS = FIXED_INTS + LIMITS.size();

    /**
     * Masks of {@link VehicleClass}s.
     *
     * @param open who may use the link at all
     * @param byLeave who may do so only with its owner's leave
     * @param local who may do so only to reach a place on it
     */
    public record Access(int open, int byLeave, int local) {
        public static final Access NONE = new Access(0, 0, 0);
    }

    public boolean is(RoadAttribute trait) {
        return trait.isIn(traits);
    }

    /** The form in which kinds are stored. */
    public int[] toInts() {
        int[] fixed = {
            CLASSES.indexOf(roadClass),
            access.open(),
            access.byLeave(),
            access.local(),
            traits,
            Float.floatToIntBits(carKmh),
            Float.floatToIntBits(truckKmh)
        };
        int[] ints = Arrays.copyOf(fixed, INTS);
        for (int i = 0; i < LIMITS.size(); i++) {
            ints[FIXED_INTS + i] = Float.floatToIntBits(limits.getOrDefault(LIMITS.get(i), Float.NaN));
        }
        return ints;
    }

    static List<LinkKind> readAll(PagedArray column) {
        List<LinkKind> kinds = new ArrayList<>();
        for (long at = 0; at + INTS <= 2 * column.length(); at += INTS) {
            Map<PostedLimit, Float> limits = new EnumMap<>(PostedLimit.class);
            for (int i = 0; i < LIMITS.size(); i++) {
                float limit = Float.intBitsToFloat(column.intAt(at + FIXED_INTS + i));
                if (!Float.isNaN(limit)) {
                    limits.put(LIMITS.get(i), limit);
                }
            }
            kinds.add(new LinkKind(
                    CLASSES.get(column.intAt(at)),
                    new Access(column.intAt(at + 1), column.intAt(at + 2), column.intAt(at + 3)),
                    column.intAt(at + 4),
                    Float.intBitsToFloat(column.intAt(at + 5)),
                    Float.intBitsToFloat(column.intAt(at + 6)),
                    limits));
        }
        return kinds;
    }
}
