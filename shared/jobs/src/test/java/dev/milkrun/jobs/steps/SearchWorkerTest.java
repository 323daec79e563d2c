package dev.milkrun.jobs.steps;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.jobs.HandWorkflow;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Requests;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import dev.milkrun.jobs.store.StoredJson;
import dev.milkrun.solver.SearchSchedule;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Four restarts in functions of two cores. The rounds count moves, so every way through them gives the same plan. */
@Timeout(120)
class SearchWorkerTest {
    private static final int ROUNDS = 4;
    private static final Capacity TWO_CORES = Capacity.distributed(2, 4, 8, 1_000);
    private static final List<Integer> FIRST_PAIR = List.of(0, 1);
    private static final List<Integer> SECOND_PAIR = List.of(2, 3);
    private static final Instant NO_DEADLINE = Instant.parse("2200-01-01T00:00:00Z");

    /** Each look at it moves it on a second, so that nobody waits for long. */
    private static final class HastyClock extends Clock {
        private final AtomicLong seconds = new AtomicLong(Instant.now().getEpochSecond());

        @Override
        public Instant instant() {
            return Instant.ofEpochSecond(seconds.incrementAndGet());
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    }

    private final JobStore store = new MemoryJobStore();
    private final Jobs jobs = new Jobs(store, new HandWorkflow(store, Clock.systemUTC()), Clock.systemUTC());
    private Clock clock = Clock.systemUTC();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 | 9 | [[0, 1], [2, 3]]
            4 | 1 | [[0, 1, 2, 3]]
            3 | 9 | [[0], [1, 2]]
            8 | 3 | [[0, 1], [2, 3, 4], [5, 6, 7]]
            0 | 9 | []
            """)
    void restartsGetACoreEachIfTheLanesAllow(int restarts, int lanes, String calls) {
        assertThat(TWO_CORES.deal(IntStream.range(0, restarts).boxed().toList(), lanes))
                .hasToString(calls);
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void oneCallInEachLaneMakesTheWholeSearch(int lanes) throws IOException {
        JobId job = readyToSearch();
        List<List<Integer>> calls = TWO_CORES.deal(cold().nextRound(job, 0).restarts(), lanes);

        calls.stream()
                .map(restarts -> Threads.start(() -> cold().search(job, 0, restarts, NO_DEADLINE)))
                .toList()
                .forEach(Threads::await);

        assertThat(cold().nextRound(job, 1).finished()).isTrue();
        assertThat(planOf(job)).isEqualTo(planMadeRestartByRestart());
    }

    /** As when Lambda throttles one of them. */
    @Test
    void callsThatNeverRunTogetherLoseNothing() throws IOException {
        clock = new HastyClock();
        JobId job = readyToSearch();

        for (Round round = cold().nextRound(job, 0);
                !round.finished();
                round = cold().nextRound(job, round.number() + 1)) {
            cold().search(job, round.number(), FIRST_PAIR, NO_DEADLINE);
            cold().search(job, round.number(), SECOND_PAIR, NO_DEADLINE);
        }

        assertThat(planOf(job)).isEqualTo(planMadeRestartByRestart());
        assertThat(jobs.status(job).orElseThrow().messages())
                .noneMatch(said -> said.text().contains("lost"));
    }

    @Test
    void aCallThatIsRepeatedJoinsTheRoundThatTheSearchHasReached() throws IOException {
        JobId job = readyToSearch();
        cold().nextRound(job, 0);
        CompletableFuture<Void> steady = Threads.start(() -> cold().search(job, 0, FIRST_PAIR, NO_DEADLINE));
        SECOND_PAIR.forEach(restart -> cold().optimise(job, 0, restart, NO_DEADLINE));
        awaitDraft(job, 1, 0);

        assertThat(cold().nextRound(job, 0).number()).isEqualTo(1);
        cold().search(job, 0, SECOND_PAIR, NO_DEADLINE);
        Threads.await(steady);

        assertThat(cold().nextRound(job, 1).finished()).isTrue();
        assertThat(planOf(job)).isEqualTo(planMadeRestartByRestart());
    }

    @Test
    void aWorkerWithNoTimeLeftReturnsAfterOneRoundAndTheSearchGoesOn() {
        JobId job = readyToSearch();
        Round first = cold().nextRound(job, 0);

        cold().search(job, 0, first.restarts(), clock.instant());

        assertThat(cold().nextRound(job, 1)).isEqualTo(new Round(false, 1, first.restarts()));
    }

    /** The clock stands still, so a worker that waited would never return. */
    @Test
    void restartsThatWereJustLostAreNotWaitedForAgain() {
        clock = Clock.fixed(Instant.now(), ZoneOffset.UTC);
        JobId job = readyToSearch();
        cold().nextRound(job, 0);
        cold().search(job, 0, FIRST_PAIR, clock.instant());

        for (int round = 1; !cold().nextRound(job, round).finished(); round++) {
            cold().search(job, round, FIRST_PAIR, NO_DEADLINE);
        }

        assertThat(new JobFolder(store, job).conclusion().lostRestarts()).isEqualTo(2 * ROUNDS);
    }

    @Test
    void aCancelEndsTheWaitForOtherRestarts() {
        clock = Clock.fixed(Instant.now(), ZoneOffset.UTC);
        JobId job = readyToSearch();
        cold().nextRound(job, 0);
        CompletableFuture<Void> waiting = Threads.start(() -> cold().search(job, 0, FIRST_PAIR, NO_DEADLINE));
        awaitDraft(job, 0, 1);

        jobs.cancel(job);

        assertThat(waiting).succeedsWithin(Duration.ofMinutes(1));
    }

    /** The stored matrices are taken away, so only a job that the process still holds can go on. */
    @ParameterizedTest
    @CsvSource({"1000000000, EXECUTING", "100000, FAILED"})
    void twoJobsKeepTheirMatricesInOneProcessIfBothFit(long heapBytes, JobStatus.State first) {
        Capacity capacity = TWO_CORES.under(new Ceilings(Duration.ofHours(1), "", heapBytes, ""));
        Steps warm = new Steps(store, RegionShelf.empty(), capacity, clock);
        List<JobId> both = List.of(readyToSearch(), readyToSearch());
        for (JobId job : both) {
            warm.nextRound(job, 0);
            warm.optimise(job, 0, 0, NO_DEADLINE);
            store.deleteAll(job.prefix() + "matrix/");
        }

        warm.optimise(both.get(1), 0, 1, NO_DEADLINE);
        warm.optimise(both.get(0), 0, 1, NO_DEADLINE);

        assertThat(both)
                .map(job -> jobs.status(job).orElseThrow().state())
                .containsExactly(first, JobStatus.State.EXECUTING);
    }

    /** A prepared job, with its search cut into a few short rounds. */
    private JobId readyToSearch() {
        JobId job = JobId.random();
        jobs.submit(job, "day.json", Requests.file(Requests.day(60)));
        cold().prepare(job, NO_DEADLINE);
        ExecutionPlan plan = new JobFolder(store, job).executionPlan();
        SearchSchedule schedule = new SearchSchedule(ROUNDS, 4, Duration.ofDays(1), 100, SearchSchedule.Pace.COUNT, 1);
        store.write(
                job.prefix() + "agenda.json",
                StoredJson.of(new ExecutionPlan(null, plan.layout(), schedule, false, plan.began())));
        return job;
    }

    private void awaitDraft(JobId job, int round, int restart) {
        while (new JobFolder(store, job).attempt(round, restart).isEmpty()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private JsonNode planMadeRestartByRestart() throws IOException {
        JobId job = readyToSearch();
        for (int round = 0; round < ROUNDS; round++) {
            for (int restart : cold().nextRound(job, round).restarts()) {
                cold().optimise(job, round, restart, NO_DEADLINE);
            }
        }
        cold().nextRound(job, ROUNDS);
        return planOf(job);
    }

    private JsonNode planOf(JobId job) throws IOException {
        cold().render(job);
        return Requests.JSON
                .readTree(jobs.openFile(job, JobStatus.RESULT).orElseThrow())
                .required("out_stops");
    }

    private Steps cold() {
        return new Steps(store, RegionShelf.empty(), TWO_CORES, clock);
    }
}
