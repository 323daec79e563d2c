package dev.milkrun.jobs.steps;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.HandWorkflow;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.JobStatus.State;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Requests;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import dev.milkrun.model.Message;
import dev.milkrun.model.Plan;
import dev.milkrun.solver.Outcome;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each step gets a new {@link Steps}, as if every call landed on a cold function. */
@Timeout(120)
class StepsTest {
    private static final int ORDERS = 60;
    private static final Capacity TWO_RESTARTS = Capacity.distributed(1, 2, 4, 1_000);

    private final JobStore store = new MemoryJobStore();
    private final Clock clock = Clock.systemUTC();
    private final Jobs jobs = new Jobs(store, new HandWorkflow(store, clock), clock);
    private final Instant later = clock.instant().plusSeconds(900);

    @Test
    void stepsRunApartAndTwiceGiveThePlanOfStepsRunOnce() throws IOException {
        JobId once = submit(Requests.day(ORDERS, "iterations", 2_000));
        JobId twice = submit(Requests.day(ORDERS, "iterations", 2_000));

        runApart(once, 1, restart -> true);
        runApart(twice, 2, restart -> true);

        assertServesEveryOrder(once);
        assertThat(result(twice).get("out_stops")).isEqualTo(result(once).get("out_stops"));
        assertThat(status(twice).messages()).isEqualTo(status(once).messages());
        assertThat(status(once).files()).contains("result.json", "report.html", "stops.csv");
    }

    @ParameterizedTest
    @CsvSource({"time_limit_seconds, 1200, The search is cut to", "iterations, 1e12, The search reached the most"})
    void aSearchThatWouldCostTooMuchEndsAtTheCeilingWithItsBestPlan(String override, double value, String warning)
            throws IOException {
        JobId job = submit(Requests.day(ORDERS, override, value));
        Ceilings halfASecondEach = new Ceilings(Duration.ofSeconds(1), "the price", Long.MAX_VALUE, "");
        Steps steps = new Steps(store, RegionShelf.empty(), TWO_RESTARTS.under(halfASecondEach), Clock.systemUTC());

        steps.prepare(job, Instant.MAX);
        for (Round round = steps.nextRound(job, 0);
                !round.finished();
                round = steps.nextRound(job, round.number() + 1)) {
            for (int restart : round.restarts()) {
                steps.optimise(job, round.number(), restart, Instant.now().plusSeconds(900));
            }
        }
        steps.render(job);

        assertServesEveryOrder(job);
        assertThat(status(job).messages())
                .filteredOn(message -> message.text().startsWith("The search "))
                .anyMatch(message -> message.text().startsWith(warning));
    }

    @Test
    void aJobThatNearsItsWorkflowsDayEndsWithItsBestPlan() throws IOException {
        JobId job = submit(Requests.day(ORDERS, "time_limit_seconds", 3_000));
        Ceilings ample = new Ceilings(Duration.ofDays(9), "", Long.MAX_VALUE, "");
        new Steps(store, RegionShelf.empty(), TWO_RESTARTS.under(ample), clock).prepare(job, later);
        cold().nextRound(job, 0);
        cold().optimise(job, 0, 0, clock.instant());

        Clock tomorrow = Clock.offset(clock, Duration.ofHours(19));
        assertThat(new Steps(store, RegionShelf.empty(), TWO_RESTARTS, tomorrow)
                        .nextRound(job, 1)
                        .finished())
                .isTrue();
        cold().render(job);

        assertServesEveryOrder(job);
    }

    @Test
    void aJobThatCannotFitInMemoryIsRefusedByItsFirstStepWithTheSettingToRaise() {
        JobId job = submit(Requests.day(ORDERS));
        Ceilings tiny = new Ceilings(Duration.ofHours(1), "", 1_000, "the stack's Memory");

        assertThat(new Steps(store, RegionShelf.empty(), TWO_RESTARTS.under(tiny), clock)
                        .prepare(job, later)
                        .finished())
                .isTrue();

        assertFailedWith(job, "Raise the stack's Memory");
        assertThat(store.keys(job.prefix(), "", 9)).hasSize(2);
    }

    @Test
    void aSmallJobIsFinishedByItsFirstStep() throws IOException {
        JobId job = submit(Requests.day(5));

        assertThat(cold().prepare(job, later).finished()).isTrue();
        assertThat(result(job).get("solve_succeeded").asBoolean()).isTrue();
        assertThat(store.keys(job.prefix(), "", 99))
                .noneMatch(key -> key.contains("/matrix/") || key.contains("/search/"));
    }

    @Test
    void aRestartThatIsAlwaysLostCostsOnlyAWarning() throws IOException {
        JobId job = submit(Requests.day(ORDERS, "iterations", 2_000));

        runApart(job, 1, restart -> restart != 0);

        assertServesEveryOrder(job);
        assertThat(status(job).messages()).extracting(Message::text).anyMatch(text -> text.contains("search lost"));
    }

    @Test
    void withEveryRestartLostTheJobFailsAndSaysSo() {
        JobId job = submit(Requests.day(ORDERS));

        runApart(job, 1, restart -> false);

        assertThat(status(job).state()).isEqualTo(State.FAILED);
        assertThat(status(job).messages()).contains(Failure.SEARCH_LOST.message());
    }

    @Test
    void aRestartSavesAPlanByItsDeadlineAndALostRoundFallsBackOnIt() throws IOException {
        JobId job = submit(Requests.day(ORDERS, "time_limit_seconds", 3_000));
        cold().prepare(job, later);
        cold().nextRound(job, 0);

        cold().optimise(job, 0, 0, clock.instant());
        int round = 1;
        while (!cold().nextRound(job, round).finished()) {
            round++;
        }
        cold().render(job);

        assertServesEveryOrder(job);
    }

    @Test
    void aCancelStopsARunningRestartAndNoLaterStepUndoesIt() throws InterruptedException {
        JobId job = submit(Requests.day(ORDERS, "time_limit_seconds", 3_000));
        CompletableFuture<Void> running =
                CompletableFuture.runAsync(() -> inProcess().run(job));
        while (status(job).progress() == null
                || !status(job).progress().message().startsWith("Searching")) {
            Thread.sleep(10);
        }

        jobs.cancel(job);
        running.join();
        cold().render(job);
        cold().fail(job, Failure.CRASHED);

        assertThat(status(job).state()).isEqualTo(State.CANCELLED);
        assertThat(jobs.openFile(job, JobStatus.RESULT)).isEmpty();
    }

    @Test
    void aJobCutShortGoesOnWithTheDraftsThatItSaved() throws IOException {
        JobId whole = submit(Requests.day(ORDERS, "iterations", 2_000));
        JobId cut = submit(Requests.day(ORDERS, "iterations", 2_000));
        runApart(whole, 1, restart -> true);
        cold().prepare(cut, later);
        cold().nextRound(cut, 0);
        cold().optimise(cut, 0, 0, later);

        inProcess().run(cut);

        assertThat(result(cut).get("out_stops")).isEqualTo(result(whole).get("out_stops"));
    }

    @Test
    void aDamagedMatrixBlockEndsTheJobWithItsName() {
        JobId job = submit(Requests.day(ORDERS));
        cold().prepare(job, later);
        cold().nextRound(job, 0);
        store.write(job.prefix() + "matrix/1", Content.of(new byte[] {1, 0, 0, 0, 9}));

        cold().optimise(job, 0, 0, later);

        assertFailedWith(job, "matrix/1 is missing or damaged");
    }

    @Test
    void aPlanThatTheCheckerRejectsIsNeverPublished() {
        JobId job = submit(Requests.day(ORDERS, "iterations", 200));
        cold().prepare(job, later);
        search(job, 1, restart -> true);
        JobContext bench =
                new JobContext(job, new JobFolder(store, job), RegionShelf.empty(), List.of(), bytes -> true);
        Plan plan = bench.solver().finish(bench.folder().conclusion().drafts()).plan();
        Plan lacksARoute =
                new Plan(true, plan.itineraries().subList(1, plan.itineraries().size()), List.of(), List.of());
        Ledger ledger = new Ledger(store, clock);

        new RenderStep(bench, ledger, new StatusReporter(job, ledger, Duration.ZERO))
                .publish(new Outcome(lacksARoute, List.of()), true);

        assertFailedWith(job, "failed its final check");
        assertThat(jobs.openFile(job, JobStatus.RESULT)).isEmpty();
    }

    @Test
    void aRequestForRoadsWithNoRegionInstalledSaysSo() {
        ObjectNode request = Requests.day(2);
        request.remove("travel_matrix");
        request.findParents("attributes")
                .forEach(row ->
                        ((ObjectNode) row).putObject("geometry").put("x", 7.42).put("y", 43.73));
        JobId job = submit(request);

        assertThat(cold().prepare(job, later).finished()).isTrue();
        assertFailedWith(job, "No region is installed");
    }

    @Test
    void moreRestartsThanTheServiceAllowsAreCutWithAWarning() {
        JobId job = submit(Requests.day(ORDERS, "restarts", 30));

        cold().prepare(job, later);

        assertThat(cold().nextRound(job, 0).restarts()).hasSize(4);
        assertThat(status(job).messages()).extracting(Message::text).anyMatch(text -> text.contains("at most 4"));
    }

    @Test
    void theSynchronousToolCutsItsSearchToFitItsDeadline() throws IOException {
        JobId job = submit(Requests.day(ORDERS, "time_limit_seconds", 3_000));

        cold().execute(job, clock.instant().plusSeconds(1));

        assertServesEveryOrder(job);
        assertThat(status(job).messages())
                .extracting(Message::text)
                .anyMatch(text -> text.contains("at most 1 second"));
    }

    private void runApart(JobId job, int times, IntPredicate survives) {
        repeat(times, () -> assertThat(cold().prepare(job, later).finished()).isFalse());
        search(job, times, survives);
        repeat(times, () -> cold().render(job));
    }

    private void search(JobId job, int times, IntPredicate survives) {
        for (int number = 0; ; number++) {
            int current = number;
            repeat(times - 1, () -> cold().nextRound(job, current));
            Round round = cold().nextRound(job, current);
            if (round.finished()) {
                return;
            }
            round.restarts().stream()
                    .filter(survives::test)
                    .forEach(restart -> repeat(times, () -> cold().optimise(job, current, restart, later)));
        }
    }

    private static void repeat(int times, Runnable step) {
        for (int time = 0; time < times; time++) {
            step.run();
        }
    }

    private void assertServesEveryOrder(JobId job) throws IOException {
        assertThat(status(job).state()).as(status(job).toString()).isEqualTo(State.SUCCEEDED);
        assertThat(result(job).get("out_stops").findValuesAsText("Name"))
                .filteredOn(name -> name.startsWith("Order"))
                .hasSize(ORDERS);
    }

    private void assertFailedWith(JobId job, String text) {
        assertThat(status(job).state()).isEqualTo(State.FAILED);
        assertThat(status(job).messages()).extracting(Message::text).anyMatch(said -> said.contains(text));
    }

    private Steps cold() {
        return new Steps(store, RegionShelf.empty(), TWO_RESTARTS, clock);
    }

    private Steps inProcess() {
        return new Steps(store, RegionShelf.empty(), Capacity.inProcess(1), clock);
    }

    private JobId submit(ObjectNode request) {
        JobId job = JobId.random();
        jobs.submit(job, "day.json", Requests.file(request));
        return job;
    }

    private JobStatus status(JobId job) {
        return jobs.status(job).orElseThrow();
    }

    private JsonNode result(JobId job) throws IOException {
        return Requests.JSON.readTree(jobs.openFile(job, JobStatus.RESULT).orElseThrow());
    }
}
