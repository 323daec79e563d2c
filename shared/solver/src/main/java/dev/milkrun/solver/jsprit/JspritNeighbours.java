package dev.milkrun.solver.jsprit;

import com.graphhopper.jsprit.core.algorithm.ruin.JobNeighborhoods;
import com.graphhopper.jsprit.core.problem.job.Job;
import dev.milkrun.solver.instance.Instance;
import java.util.Arrays;
import java.util.Iterator;

/** The solver's lists of near jobs, for jsprit's ruins. Its own would compare every two jobs before the first move. */
record JspritNeighbours(Instance instance, JspritProblem stated) implements JobNeighborhoods {
    @Override
    public Iterator<Job> getNearestNeighborsIterator(int most, Job job) {
        return Arrays.stream(instance.neighbours.of(instance.jobs[JspritProblem.indexOf(job)]))
                .boxed()
                .<Job>flatMap(neighbour -> stated.job(neighbour).stream())
                .limit(most)
                .iterator();
    }

    @Override
    public void initialise() {}

    /** Only jsprit's stock cost of an unassigned job asks for it, and plans are ranked without that. */
    @Override
    public double getMaxDistance() {
        return instance.scale.cost();
    }
}
