package dev.milkrun.jobs.steps;

import dev.milkrun.esri.Reading;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.Tool;
import dev.milkrun.esri.result.Result;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.model.Congestion;
import dev.milkrun.model.Location;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Message;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.Units;
import dev.milkrun.report.PlanFiles;
import dev.milkrun.roads.Regions;
import dev.milkrun.roads.Roads;
import dev.milkrun.solver.SearchSchedule;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first step: understands the request, pins its region, puts its places on the streets and sets its execution plan. */
final class PrepareStep {
    /** A search this short would spend more on starting functions than they could win back. */
    private static final Duration SHORT_SEARCH = Duration.ofSeconds(10);

    /** About as short, for a search that counts moves instead of seconds. */
    private static final long FEW_ITERATIONS = 200_000;

    /** The part of a synchronous call's time that the search may take. The rest is for the roads and the result. */
    private static final double SYNCHRONOUS_SHARE = 0.7;

    private final JobContext context;
    private final Ledger ledger;
    private final RegionShelf.View map;
    private final Capacity capacity;
    private final Cutoff cutoff;
    private final List<Message> warnings = new ArrayList<>();

    PrepareStep(JobContext context, Ledger ledger, Capacity capacity, Cutoff cutoff) {
        this.context = context;
        this.ledger = ledger;
        this.map = context.shelf().view();
        this.capacity = capacity;
        this.cutoff = cutoff;
    }

    /** Returns false if the job ends here: it only looks up addresses, or has invalid fields, which its result lists. */
    boolean run(Request request, Tool tool, Instant submitted) {
        if (request.isLocateOnly()) {
            new LocateStep(context, ledger, map).run(request);
            return false;
        }
        // "Today" is the day of submission, however late or often this runs.
        Reading reading = new EarlierJob(context, ledger)
                .resolve(request)
                .interpret(tool, map, Clock.fixed(submitted, ZoneOffset.UTC));
        if (reading instanceof Reading.Invalid invalid) {
            Result faults = invalid.result();
            List<String> files = ResultFiles.publish(context.folder(), faults, false, PlanFiles.of(faults));
            ledger.succeed(context.job(), false, faults.messages(), files);
            return false;
        }
        prepare((Reading.Valid) reading, tool);
        ledger.tell(context.job(), warnings);
        return true;
    }

    private void prepare(Reading.Valid valid, Tool tool) {
        warnings.addAll(valid.warnings());
        Problem problem = valid.problem();
        SearchSettings search = withinLimits(valid.search(), tool);
        TravelMatrix own = valid.matrix();
        List<List<Location>> locations = List.of();
        if (own == null) {
            Regions.Choice choice = map.regions().choose(problem);
            warnings.addAll(choice.messages());
            warnings.addAll(Roads.messagesAbout(valid.drawing()));
            int points = MatrixPoints.directed(problem).size();
            MatrixLayout layout = new MatrixLayout(
                    problem.travelModes().size(), points, Roads.METERS_PER_TICK, capacity.blockCells());
            settleExecutionPlan(map.pin(choice.region()), layout, problem, search);
            problem = inRegionsTraffic(withinStreetHours(problem));
            locations = locate(problem);
        } else {
            settleExecutionPlan(
                    null, new MatrixLayout(1, own.size(), own.metersPerTick(), capacity.blockCells()), problem, search);
            for (MatrixLayout.Block block : context.executionPlan().layout().blocks()) {
                context.matrices()
                        .keep(
                                block,
                                IntStream.range(block.from(), block.to())
                                        .mapToObj(own::row)
                                        .toArray(int[][]::new));
            }
        }
        context.keep(new PreparedRequest(
                problem,
                locations,
                valid.drawing(),
                valid.output(),
                warnings.stream().distinct().toList()));
    }

    /** Narrows the windows of orders in delivery precincts, so that the vehicles may drive in to them. */
    private Problem withinStreetHours(Problem problem) {
        List<Order> orders = new ArrayList<>(problem.orders());
        for (TravelMode mode : problem.travelModes()) {
            context.roads(problem, mode)
                    .windowsForStreetHours()
                    .forEach((order, windows) -> orders.set(
                            order,
                            orders.get(order).toBuilder().windows(windows).build()));
        }
        if (orders.equals(problem.orders())) {
            return problem;
        }
        context.dropRoads();
        return problem.with(orders, problem.routes(), problem.pairs());
    }

    /** A request with no traffic of its own follows the region's hours. */
    private Problem inRegionsTraffic(Problem problem) {
        if (!problem.congestion().periods().isEmpty()) {
            return problem;
        }
        ZoneId zone = problem.depots().get(0).site().zone();
        return problem.routes().stream()
                .filter(route -> route.included() && route.inTraffic())
                .findFirst()
                .map(route -> context.roads(problem, route.travelMode()).pace())
                .map(pace -> problem.with(Congestion.of(pace, zone, problem.firstStart())))
                .orElse(problem);
    }

    private List<List<Location>> locate(Problem problem) {
        List<List<Location>> locations = new ArrayList<>();
        for (TravelMode mode : problem.travelModes()) {
            Roads roads = context.roads(problem, mode);
            locations.add(roads.locations());
            warnings.addAll(roads.messages());
        }
        return locations;
    }

    private void settleExecutionPlan(
            RegionShelf.@Nullable Pin region, MatrixLayout layout, Problem problem, SearchSettings search) {
        SearchSchedule alone = capacity.alone().schedule(problem, search);
        boolean small = layout.fitsOneStep() && alone.restarts() <= capacity.threads() && isShort(alone);
        boolean inOneProcess = small || capacity.isOneProcess();
        SearchSchedule schedule = inOneProcess ? alone : capacity.schedule(problem, search);
        ExecutionPlan wanted = new ExecutionPlan(
                region, layout, schedule, inOneProcess, cutoff.clock().instant());
        int processes = inOneProcess ? 1 : capacity.processesFor(schedule.restarts());
        context.settle(capacity.ceilings().fit(wanted, problem, processes, warnings::add));
    }

    private static boolean isShort(SearchSchedule schedule) {
        return ExecutionPlan.searchTime(schedule).compareTo(SHORT_SEARCH) <= 0
                || (schedule.pace() == SearchSchedule.Pace.COUNT
                        && schedule.roundIterations() <= FEW_ITERATIONS / schedule.rounds());
    }

    private SearchSettings withinLimits(SearchSettings asked, Tool tool) {
        Integer restarts = asked.restarts();
        if (restarts != null && restarts > capacity.maxRestarts()) {
            restarts = capacity.maxRestarts();
            warnings.add(Message.warning("overrides.restarts is %d, but this service runs at most %d."
                    .formatted(asked.restarts(), restarts)));
        }
        Duration limit = asked.timeLimit();
        Duration longest = Duration.ofSeconds((long) (cutoff.left().toSeconds() * SYNCHRONOUS_SHARE) + 1);
        if (tool == Tool.EDIT && limit != null && limit.compareTo(longest) > 0) {
            limit = longest;
            warnings.add(Message.warning("The synchronous tool searches for at most %s. Use %s for longer."
                    .formatted(Units.describe(longest), Tool.SOLVE.taskName())));
        }
        return new SearchSettings(limit, asked.iterations(), asked.seed(), restarts, asked.strategies());
    }
}
