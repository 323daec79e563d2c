package dev.milkrun.jobs.steps;

import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import dev.milkrun.jobs.JobId;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.Roads;
import dev.milkrun.solver.Solver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongPredicate;

/**
 * One job's working things in this process. Each is read from the store at most once, and not at all if the step that
 * made it ran here.
 */
final class JobContext {
    private final JobId job;
    private final JobFolder folder;
    private final RegionShelf shelf;
    private final Lazy<ExecutionPlan> executionPlan;
    private final Lazy<PreparedRequest> request;
    private final Lazy<Region> region = new Lazy<>(this::openRegion);
    private final Lazy<Travel> travel = new Lazy<>(this::assembleTravel);
    private final Lazy<Solver> solver;
    private final Map<TravelMode, Roads> roads = new ConcurrentHashMap<>();
    private final Lazy<JobMatrices> matrices;

    /** Before any matrix is held, {@code makeRoom} is told the bytes of them all, and says if they leave room to spare. */
    JobContext(
            JobId job,
            JobFolder folder,
            RegionShelf shelf,
            List<HardRouteConstraint> constraints,
            LongPredicate makeRoom) {
        this.job = job;
        this.folder = folder;
        this.shelf = shelf;
        this.executionPlan = new Lazy<>(folder::executionPlan);
        this.request = new Lazy<>(folder::request);
        this.matrices = new Lazy<>(() -> new JobMatrices(
                folder, executionPlan(), makeRoom.test(executionPlan().layout().bytes())));
        this.solver = new Lazy<>(() -> Solver.of(request().problem(), travel(), constraints));
    }

    JobId job() {
        return job;
    }

    JobFolder folder() {
        return folder;
    }

    RegionShelf shelf() {
        return shelf;
    }

    ExecutionPlan executionPlan() {
        return executionPlan.get();
    }

    ExecutionPlan settle(ExecutionPlan proposal) {
        executionPlan.set(folder.settle(proposal));
        return executionPlan();
    }

    PreparedRequest request() {
        return request.get();
    }

    void keep(PreparedRequest made) {
        request.set(made);
        if (!executionPlan().inOneProcess()) {
            folder.save(made);
        }
    }

    JobMatrices matrices() {
        return matrices.get();
    }

    /** Since this job's last step, another may have moved the process on to a new version, and closed this one's region. */
    @SuppressWarnings("ReferenceEquality") // The same version, opened again, has new files.
    void reopenRegion() {
        if (region.ifMade().filter(earlier -> earlier != openRegion()).isPresent()) {
            region.forget();
            dropRoads();
        }
    }

    Region region() {
        return region.get();
    }

    Roads roads(Problem problem, TravelMode mode) {
        return roads.computeIfAbsent(mode, unused -> region().roadsFor(problem, mode));
    }

    /** For when the problem that they were made for has changed. */
    void dropRoads() {
        roads.clear();
    }

    Travel travel() {
        return travel.get();
    }

    Solver solver() {
        return solver.get();
    }

    /** Makes room for the result and its exports. */
    void dropMatrices() {
        solver.forget();
        travel.forget();
        matrices.forget();
    }

    private Region openRegion() {
        return shelf.open(Objects.requireNonNull(executionPlan().region()));
    }

    private Travel assembleTravel() {
        PreparedRequest request = request();
        if (request.hasOwnMatrix()) {
            return Travel.given(request.problem(), matrices().get(0));
        }
        List<TravelMode> modes = request.problem().travelModes();
        Map<TravelMode, Travel.Layer> layers = new HashMap<>();
        for (int mode = 0; mode < modes.size(); mode++) {
            layers.put(
                    modes.get(mode),
                    new Travel.Layer(request.locations().get(mode), matrices().get(mode)));
        }
        return new Travel(MatrixPoints.directed(request.problem()), layers);
    }
}
