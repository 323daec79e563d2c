package dev.milkrun.solver.instance;

import java.util.Arrays;

/** A vehicle's nodes in driving order, terminals included, with the legs between them and their totals. */
public final class Sequence {
    private static final int FIRST_CAPACITY = 16;

    public Vehicle vehicle;
    public int size;
    public Node[] nodes = new Node[FIRST_CAPACITY];

    /** The nodes' points, side by side for scanning. */
    public int[] points = new int[FIRST_CAPACITY];

    /** At {@code i}, the {@linkplain LegMatrix#leaving leg} from node {@code i} to the next. */
    public long[] legs = new long[FIRST_CAPACITY];

    public long driving;
    public long ticks;
    public long service;
    public int orders;

    public Sequence(Vehicle vehicle) {
        this.vehicle = vehicle;
        set(vehicle, vehicle.skeleton, vehicle.skeleton.length);
    }

    /** Takes the first {@code count} of some nodes, putting the vehicle's own terminals in place of the first and last. */
    public void set(Vehicle owner, Node[] from, int count) {
        reserve(count);
        vehicle = owner;
        size = count;
        System.arraycopy(from, 0, nodes, 0, count);
        nodes[0] = owner.start();
        nodes[count - 1] = owner.end();
        driving = 0;
        ticks = 0;
        service = 0;
        orders = 0;
        for (int at = 0; at < count; at++) {
            points[at] = nodes[at].point;
            count(nodes[at], 1);
        }
        for (int at = 0; at < count - 1; at++) {
            link(at, owner.legs.leaving(points[at], points[at + 1]));
        }
    }

    public void copy(Sequence other) {
        reserve(other.size);
        vehicle = other.vehicle;
        size = other.size;
        System.arraycopy(other.nodes, 0, nodes, 0, size);
        System.arraycopy(other.points, 0, points, 0, size);
        System.arraycopy(other.legs, 0, legs, 0, size);
        driving = other.driving;
        ticks = other.ticks;
        service = other.service;
        orders = other.orders;
    }

    public void insert(Node node, int after) {
        reserve(size + 1);
        unlink(after);
        int at = after + 1;
        shift(at, at + 1);
        nodes[at] = node;
        points[at] = node.point;
        count(node, 1);
        link(after, vehicle.legs.arriving(points[after], node.point));
        link(at, vehicle.legs.leaving(node.point, points[at + 1]));
    }

    /** Removes the nodes from {@code from} up to but not including {@code to}. */
    public void remove(int from, int to) {
        unlink(from - 1);
        for (int at = from; at < to; at++) {
            unlink(at);
            count(nodes[at], -1);
        }
        shift(to, from);
        link(from - 1, vehicle.legs.leaving(points[from - 1], points[from]));
    }

    /** Where the job's first node stands, or {@link Node#NONE}. */
    public int positionOf(int job) {
        for (int at = 1; at < size - 1; at++) {
            if (nodes[at].job == job) {
                return at;
            }
        }
        return Node.NONE;
    }

    /** The fixed time of the leg that leaves a position. */
    public long drive(int from) {
        return vehicle.driving(legs[from]);
    }

    /** A leg with no path counts as longer than the horizon. */
    public boolean hasPath() {
        return driving <= TimeBase.HORIZON;
    }

    /** The position of the depot at which the trip that leaves a position began. */
    public int tripStart(int position) {
        int depot = position;
        while (nodes[depot].isOrder()) {
            depot--;
        }
        return depot;
    }

    /** When the last of its goods reach the start depot. */
    public long inbound(Job[] jobs) {
        long latest = -Window.NEVER;
        for (int at = 1; at < size - 1; at++) {
            latest = nodes[at].isOrder() ? Math.max(latest, jobs[nodes[at].job].inbound) : latest;
        }
        return latest;
    }

    /** When the first of its goods must be back. */
    public long outbound(Job[] jobs) {
        long earliest = Window.NEVER;
        for (int at = 1; at < size - 1; at++) {
            earliest = nodes[at].isOrder() ? Math.min(earliest, jobs[nodes[at].job].outbound) : earliest;
        }
        return earliest;
    }

    /** Of the single orders from one position up to another. */
    public double bulk(Job[] jobs, int from, int to) {
        double bulk = 0;
        for (int at = from; at < to; at++) {
            bulk += nodes[at].kind == Node.Kind.ORDER ? jobs[nodes[at].job].bulk : 0;
        }
        return bulk;
    }

    public boolean hasSameNodes(Sequence other) {
        return ticks == other.ticks && Arrays.equals(nodes, 0, size, other.nodes, 0, other.size);
    }

    public Node[] toArray() {
        return Arrays.copyOf(nodes, size);
    }

    private void count(Node node, int sign) {
        service += sign * node.service;
        orders += node.isOrder() ? sign : 0;
    }

    private void link(int from, long leg) {
        legs[from] = leg;
        driving += vehicle.driving(leg);
        ticks += LegMatrix.ticks(leg);
    }

    private void unlink(int from) {
        driving -= drive(from);
        ticks -= LegMatrix.ticks(legs[from]);
    }

    private void shift(int from, int to) {
        System.arraycopy(nodes, from, nodes, to, size - from);
        System.arraycopy(points, from, points, to, size - from);
        System.arraycopy(legs, from, legs, to, size - from);
        size += to - from;
    }

    private void reserve(int count) {
        if (count > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * count);
            points = Arrays.copyOf(points, 2 * count);
            legs = Arrays.copyOf(legs, 2 * count);
        }
    }
}
