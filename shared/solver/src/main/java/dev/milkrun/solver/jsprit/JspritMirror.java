package dev.milkrun.solver.jsprit;

import com.graphhopper.jsprit.core.algorithm.recreate.InsertionData;
import com.graphhopper.jsprit.core.algorithm.recreate.listener.BeforeJobInsertionListener;
import com.graphhopper.jsprit.core.algorithm.ruin.listener.RuinListener;
import com.graphhopper.jsprit.core.problem.job.Job;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Collection;
import java.util.SplittableRandom;

/** Makes each of jsprit's removals and insertions in a working plan too, where they are tentative until a move is accepted. */
final class JspritMirror implements RuinListener, BeforeJobInsertionListener {
    private final WorkingSolution plan;
    private final GapInserter inserter;
    private final Renewals renewals;
    private final SplittableRandom random;
    private boolean inStep;

    JspritMirror(WorkingSolution plan, GapInserter inserter, SplittableRandom random) {
        this.plan = plan;
        this.inserter = inserter;
        this.random = random;
        renewals = new Renewals(plan.evaluator);
    }

    /** Whether the move since the last ruin began was followed whole, and breaks no rule. */
    boolean isFeasible() {
        return inStep && plan.editsAreFeasible();
    }

    @Override
    public void ruinStarts(Collection<VehicleRoute> routes) {
        inStep = true;
    }

    @Override
    public void removed(Job job, VehicleRoute from) {
        int index = JspritProblem.indexOf(job);
        Sequence sequence = plan.edit(plan.vehicleOf(index));
        for (int at = sequence.positionOf(index); at != Node.NONE; at = sequence.positionOf(index)) {
            sequence.remove(at, at + 1);
        }
        plan.assign(index, WorkingSolution.UNASSIGNED);
    }

    @Override
    public void ruinEnds(Collection<VehicleRoute> routes, Collection<Job> removed) {
        for (int vehicle : plan.edited().toArray()) {
            renewals.tidy(plan.edit(vehicle), random);
            plan.refresh(vehicle);
        }
    }

    @Override
    public void informBeforeJobInsertion(Job job, InsertionData where, VehicleRoute route) {
        int gap = where.getDeliveryInsertionIndex();
        int firstGap = job instanceof Shipment ? where.getPickupInsertionIndex() : gap;
        inStep &= inserter.insert(
                JspritProblem.indexOf(where.getSelectedVehicle()),
                plan.instance.jobs[JspritProblem.indexOf(job)],
                firstGap,
                gap);
    }
}
