package dev.milkrun.roads.cost;

/** What a barrier does to one link. Offsets are in ticks from the link's start. */
public sealed interface Obstacle {
    /** Closes a stretch, or a single point. */
    record Closure(int from, int to) implements Obstacle {
        /** A drive meets a point that it reaches, but not one that it starts from. */
        boolean meets(int driveFrom, int driveTo) {
            return driveFrom < Math.max(to, 1) && driveTo >= Math.max(from, 1);
        }
    }

    /** Charges each drive that reaches a point. */
    record Surcharge(int at, double millis, double ticks) implements Obstacle {
        boolean meets(int driveFrom, int driveTo) {
            return new Closure(at, at).meets(driveFrom, driveTo);
        }
    }

    /** Multiplies the time and length of a stretch. */
    record Scaling(int from, int to, double timeFactor, double distanceFactor) implements Obstacle {}
}
