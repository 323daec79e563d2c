package dev.milkrun.solver.jsprit;

import com.graphhopper.jsprit.core.algorithm.recreate.ActivityInsertionCostsCalculator;
import com.graphhopper.jsprit.core.problem.constraint.HardActivityConstraint;
import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import com.graphhopper.jsprit.core.problem.constraint.SoftActivityConstraint;
import com.graphhopper.jsprit.core.problem.misc.JobInsertionContext;
import com.graphhopper.jsprit.core.problem.solution.route.activity.DeliverShipment;
import com.graphhopper.jsprit.core.problem.solution.route.activity.PickupShipment;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import dev.milkrun.solver.instance.CostRates;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;

/**
 * Every rule that jsprit has no words for, through its constraint interfaces. The answers come from a working plan that
 * mirrors jsprit's, with the renewals and directions that jsprit does not see.
 */
final class JspritConstraints implements HardRouteConstraint, HardActivityConstraint, SoftActivityConstraint {
    /** Beyond this many jobs, a job is tried only on the routes of its neighbours, and on those that a move has changed. */
    private static final int MOST_TRIED_EVERYWHERE = 200;

    private final WorkingSolution mirror;
    private final GapInserter inserter;
    private final ActivityInsertionCostsCalculator drivingCosts;
    private long calls;

    /** For the job and the route in hand: the least that it adds apart from driving, and the cheapest place so far. */
    private double floor;

    private double cheapest;
    /** For the place in hand: what jsprit counts for a pair's pickup, and what its costs leave out. */
    private double pickupCost;

    private double uncounted;

    JspritConstraints(WorkingSolution mirror, GapInserter inserter, ActivityInsertionCostsCalculator drivingCosts) {
        this.mirror = mirror;
        this.inserter = inserter;
        this.drivingCosts = drivingCosts;
    }

    /** How often jsprit has asked, which is a measure of its work. */
    long calls() {
        return calls;
    }

    @Override
    public boolean fulfilled(JobInsertionContext context) {
        calls++;
        Job job = jobOf(context);
        int vehicle = JspritProblem.indexOf(context.getNewVehicle());
        WorkingRoute route = mirror.route(vehicle);
        if (mirror.evaluator.effort.isOver() || !(route.isIdle() || isNear(job, vehicle))) {
            return false;
        }
        CostRates rates = route.sequence.vehicle.rates;
        floor = route.rules.bound(job, PenaltyWeights.FORBIDDING, PenaltyWeights.UNAFFORDABLE)
                + (route.isIdle() ? rates.fixed() : 0)
                + (double) (job.lead().service - route.waiting) * rates.leastPerMilli();
        cheapest = PenaltyWeights.UNAFFORDABLE;
        pickupCost = 0;
        return floor < cheapest;
    }

    private boolean isNear(Job job, int vehicle) {
        if (mirror.jobs.length <= MOST_TRIED_EVERYWHERE
                || job.isPinned()
                || mirror.edited().contains(vehicle)) {
            return true;
        }
        for (int neighbour : mirror.instance.neighbours.of(job)) {
            if (mirror.vehicleOf(neighbour) == vehicle) {
                return true;
            }
        }
        return false;
    }

    /** A pair is judged when its delivery is placed. A place that cannot beat one before it is not worth scheduling. */
    @Override
    public ConstraintsStatus fulfilled(
            JobInsertionContext context, TourActivity before, TourActivity added, TourActivity after, double leaves) {
        calls++;
        double driving = drivingCosts.getCosts(context, before, after, added, leaves);
        if (added instanceof PickupShipment) {
            pickupCost = driving;
            uncounted = 0;
            return floor + driving < cheapest ? ConstraintsStatus.FULFILLED : ConstraintsStatus.NOT_FULFILLED;
        }
        if (floor + pickupCost + driving >= cheapest) {
            return ConstraintsStatus.NOT_FULFILLED;
        }
        int gap = context.getActivityContext().getInsertionIndex();
        int firstGap = added instanceof DeliverShipment
                ? context.getRelatedActivityContext().getInsertionIndex()
                : gap;
        double cost = inserter.price(JspritProblem.indexOf(context.getNewVehicle()), jobOf(context), firstGap, gap);
        if (cost >= PenaltyWeights.UNAFFORDABLE) {
            return ConstraintsStatus.NOT_FULFILLED;
        }

        cheapest = Math.min(cheapest, cost);
        uncounted = cost - pickupCost - driving;
        return ConstraintsStatus.FULFILLED;
    }

    /** All that the place just judged costs beyond its driving: service, waiting, overtime, renewals and penalties. */
    @Override
    public double getCosts(
            JobInsertionContext context, TourActivity before, TourActivity added, TourActivity after, double leaves) {
        return uncounted;
    }

    private Job jobOf(JobInsertionContext context) {
        return mirror.instance.jobs[JspritProblem.indexOf(context.getJob())];
    }
}
