package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.rules.Violation;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules that one route would break by taking a job. */
record Miss(Vehicle vehicle, List<Violation> violations) {
    double severity() {
        return violations.stream().mapToDouble(Violation::severity).sum();
    }

    Stream<Constraint> constraints() {
        return violations.stream().map(Violation::constraint);
    }

    String sentence() {
        return vehicle.route.name() + " " + predicate() + ".";
    }

    String predicate() {
        return violations.stream().map(Violation::predicate).distinct().collect(Collectors.joining(", and "));
    }
}
