package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import java.util.Arrays;

/** For each leg of a route, the pairs on board: how many, and how much longer the leg can take. Waiting is left out. */
public final class Rides {
    private int[] aboard = new int[0];
    private long[] slack = new long[0];

    void refresh(Sequence sequence, Job[] jobs) {
        if (sequence.size > aboard.length) {
            aboard = new int[2 * sequence.size];
            slack = new long[2 * sequence.size];
        }
        Arrays.fill(aboard, 0, sequence.size, 0);
        Arrays.fill(slack, 0, sequence.size, Window.NEVER);
        for (int from = 1; from < sequence.size - 1; from++) {
            if (sequence.nodes[from].kind == Node.Kind.PAIR_FIRST) {
                board(sequence, from, jobs[sequence.nodes[from].job]);
            }
        }
    }

    private void board(Sequence sequence, int from, Job job) {
        int to = from + 1;
        long ride = sequence.drive(from);
        for (; sequence.nodes[to].job != job.index; to++) {
            ride += sequence.nodes[to].service + sequence.drive(to);
        }
        for (int leg = from; leg < to; leg++) {
            aboard[leg]++;
            slack[leg] = Math.min(slack[leg], job.maxRide - ride);
        }
    }

    public int aboard(int leg) {
        return aboard[leg];
    }

    public long slack(int leg) {
        return slack[leg];
    }
}
