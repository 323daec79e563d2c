package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Doors;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.route.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Sorts the jobs to be put back, by a rule drawn afresh each time. */
final class InsertionOrder {
    private enum Rule {
        RANDOM,
        BULKY,
        FAR,
        NEAR,
        NARROW_WINDOW,
        EARLY,
        LATE,
        SMALL,
        VALUABLE,
        DENSE,
        CROWDED
    }

    private static final List<Rule> ALWAYS = List.of(
            Rule.RANDOM,
            Rule.RANDOM,
            Rule.RANDOM,
            Rule.RANDOM,
            Rule.BULKY,
            Rule.BULKY,
            Rule.BULKY,
            Rule.BULKY,
            Rule.FAR,
            Rule.FAR,
            Rule.NEAR);
    private static final List<Rule> WITH_WINDOWS =
            List.of(Rule.NARROW_WINDOW, Rule.NARROW_WINDOW, Rule.EARLY, Rule.EARLY, Rule.LATE, Rule.LATE);

    private static final List<Rule> BY_WORTH = List.of(Rule.SMALL, Rule.VALUABLE, Rule.DENSE);

    private final Job[] jobs;
    private final SplittableRandom random;
    private final Doors doors;
    private final Rule[] rules;
    private final Rule[] byWorth;
    private final double[] depotDistances;
    private final double stepMillis;
    private double[] keys = new double[0];

    InsertionOrder(Instance instance, SplittableRandom random) {
        this.random = random;
        jobs = instance.jobs;
        stepMillis = instance.scale.millis();
        rules = Stream.concat(ALWAYS.stream(), instance.features.windows() ? WITH_WINDOWS.stream() : Stream.empty())
                .toArray(Rule[]::new);
        doors = instance.doors;
        byWorth = Stream.concat(BY_WORTH.stream(), doors.anyIsShared() ? Stream.of(Rule.CROWDED) : Stream.empty())
                .toArray(Rule[]::new);
        depotDistances =
                Arrays.stream(jobs).mapToDouble(instance::millisFromDepot).toArray();
    }

    /** With {@code selective}, not every job is expected to fit, so those that count most for their size also get a turn to go first. */
    void sort(IntList list, boolean selective) {
        Rule rule = rules[random.nextInt(rules.length)];
        if (selective && random.nextInt(3) == 0) {
            rule = byWorth[random.nextInt(byWorth.length)];
        }
        for (int at = list.size() - 1; at > 0; at--) {
            int other = random.nextInt(at + 1);
            int job = list.get(at);
            list.set(at, list.get(other));
            list.set(other, job);
        }
        sort(list, rule, selective);
    }

    /** Those that count most for their size first, and equals as they were. */
    void sortByWorth(IntList list) {
        sort(list, byWorth[random.nextInt(byWorth.length)], true);
    }

    private void sort(IntList list, Rule rule, boolean pinnedFirst) {
        if (list.size() > keys.length) {
            keys = new double[2 * list.size()];
        }
        for (int at = 0; at < list.size(); at++) {
            int job = list.get(at);
            double key = pinnedFirst && jobs[job].isPinned() ? Double.NEGATIVE_INFINITY : key(rule, jobs[job]);
            int to = at;
            for (; to > 0 && keys[to - 1] > key; to--) {
                keys[to] = keys[to - 1];
                list.set(to, list.get(to - 1));
            }
            keys[to] = key;
            list.set(to, job);
        }
    }

    private double key(Rule rule, Job job) {
        DurationSegment window = job.lead().punctual;
        return switch (rule) {
            case RANDOM -> 0;
            case BULKY -> -job.bulk;
            case FAR -> -depotDistances[job.index];
            case NEAR -> depotDistances[job.index];
            case NARROW_WINDOW -> (double) (window.latest - window.earliest);
            case EARLY -> (double) window.earliest;
            case LATE -> (double) -window.latest;
            case CROWDED -> -doors.jobsWith(job.index).length;
            case SMALL -> job.bulk / job.calls.length;
            case VALUABLE -> -job.revenue;
            case DENSE -> -job.revenue / (job.bulk + ((double) job.lead().service + stepMillis) / stepMillis);
        };
    }
}
