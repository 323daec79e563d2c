package dev.milkrun.solver.rules;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Sequence;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rules that one problem uses, and no others. Restarts share it. */
public final class Rules {
    /** Sets a rule to watch a route. */
    public interface Factory {
        RouteRule watch(Sequence route);
    }

    /** Each gives a factory if the problem needs that rule. Those that turn most jobs away soonest come first. */
    private static final List<Function<Instance, Optional<Factory>>> BUILT_IN = List.of(
            TotalLoadRule::of,
            LoadProfileRule::of,
            OrderCountRule::of,
            PinRule::of,
            SpecialtyRule::of,
            ZoneRule::of,
            SequenceRule::of,
            DrivingLimitRule::of,
            RideTimeRule::of,
            GoodsConflictRule::of,
            EndEmptyRule::of,
            ReleaseRule::of,
            ChangeRule::of,
            ClusteringRule::of);

    public final Instance instance;
    private final List<Factory> used;

    public Rules(Instance instance) {
        this(instance, List.of());
    }

    /** With a caller's own rules as well. */
    public Rules(Instance instance, List<Factory> more) {
        this.instance = instance;
        used = Stream.concat(BUILT_IN.stream().flatMap(rule -> rule.apply(instance).stream()), more.stream())
                .toList();
    }

    public RouteRules watch(Sequence route) {
        return new RouteRules(
                route, used.stream().map(rule -> rule.watch(route)).toArray(RouteRule[]::new));
    }

    static Optional<Factory> when(boolean needed, Factory factory) {
        return needed ? Optional.of(factory) : Optional.empty();
    }
}
