package dev.milkrun.jobs.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.milkrun.jobs.HandWorkflow;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.TestClock;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobQueueTest {
    /** A job gets four of them, or else two. */
    private static final QueueLimits SIX_LANES = new QueueLimits(6, 4, 3);

    private final TestClock clock = new TestClock();
    private final JobStore store = new MemoryJobStore();
    private final HandWorkflow workflow = new HandWorkflow(store, clock);
    private final Jobs jobs = new Jobs(store, workflow, clock);
    private JobQueue queue = queue(SIX_LANES);

    @ParameterizedTest
    @CsvSource({"7, 1, 1", "10, 4, 2", "20, 14, 4", "1000, 800, 4"})
    void theApiKeepsItsShareOfAStacksFunctions(int functions, int lanes, int perJob) {
        assertThat(QueueLimits.ofFunctions(functions, 2, 4, 3)).isEqualTo(new QueueLimits(lanes, perJob, 3));
    }

    @Test
    void aJobWithNoLanesSaysThatItWaitsAndStartsWhenAnotherLeaves() {
        List<JobId> three = List.of(job("a"), job("a"), job("a"));

        assertThat(three).flatMap(queue::join).extracting(Turn::lanes).containsExactly(4, 2);
        assertThat(three)
                .map(job -> jobs.status(job).orElseThrow().waitsItsTurn())
                .containsExactly(false, false, true);
        assertThat(queue.leave(three.get(0)))
                .extracting(Turn::job, Turn::lanes)
                .containsExactly(tuple(three.get(2), 4));
    }

    @Test
    void holdersTakeTurnsHoweverManyJobsOneHasQueued() {
        queue = queue(QueueLimits.inProcess(1));
        Deque<Turn> running = new ArrayDeque<>();
        Stream.of("aaaabbc".split("")).forEach(holder -> running.addAll(queue.join(job(holder))));

        StringBuilder served = new StringBuilder();
        while (!running.isEmpty()) {
            served.append(running.peek().holder());
            running.addAll(queue.leave(running.pop().job()));
        }

        assertThat(served).hasToString("abcabaa");
    }

    @Test
    void aCallThatIsRepeatedIsToldOfTheSameJobsAndTakesNoMoreLanes() {
        JobId first = job("a");
        assertThat(queue.join(first)).hasSize(1).isEqualTo(queue.join(first));
        Stream.of("b", "c", "d").forEach(holder -> queue.join(job(holder)));

        assertThat(queue.leave(first)).hasSize(1).isEqualTo(queue.leave(first));
        assertThat(queue.review()).extracting(Turn::holder).containsExactly("b", "c");
    }

    @Test
    void aHolderAtTheCeilingIsRefusedUntilOneIsCancelledAndOthersAreNot() {
        List<JobId> five = Stream.generate(() -> job("a")).limit(5).toList();
        five.forEach(queue::join);

        assertThatThrownBy(() -> queue.requireRoom("a")).hasMessageContaining("3 jobs waiting");
        queue.requireRoom("b");
        queue.cancel(five.get(4));
        queue.requireRoom("a");
        assertThat(queue.leave(five.get(1))).extracting(Turn::job, Turn::lanes).containsExactly(tuple(five.get(4), 1));
    }

    @Test
    void oneSynchronousCallAlwaysHasRoomAndItsRoomLapses() {
        Stream.of("a", "b").forEach(holder -> queue.join(job(holder)));

        assertThat(queue.enterNow(JobId.random())).isTrue();
        assertThat(queue.enterNow(JobId.random())).isFalse();
        clock.advance(Duration.ofSeconds(61));
        assertThat(queue.enterNow(JobId.random())).isTrue();
    }

    @Test
    void processesThatRaceNeverOverfillTheLanesAndLoseNoJob() {
        Set<JobId> ran = ConcurrentHashMap.newKeySet();
        AtomicInteger inUse = new AtomicInteger();
        List<JobId> all = IntStream.range(0, 60)
                .mapToObj(number -> job("holder " + number % 3))
                .toList();

        CompletableFuture.allOf(IntStream.range(0, 4)
                        .mapToObj(process -> CompletableFuture.runAsync(
                                () -> {
                                    JobQueue own = queue(SIX_LANES);
                                    Deque<Turn> toRun = new ArrayDeque<>();
                                    all.subList(15 * process, 15 * process + 15)
                                            .forEach(job -> toRun.addAll(own.join(job)));
                                    while (!toRun.isEmpty()) {
                                        Turn turn = toRun.pop();
                                        assertThat(inUse.addAndGet(turn.lanes()))
                                                .isLessThanOrEqualTo(6);
                                        assertThat(ran.add(turn.job())).isTrue();
                                        inUse.addAndGet(-turn.lanes());
                                        toRun.addAll(own.leave(turn.job()));
                                    }
                                },
                                task -> new Thread(task).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();

        assertThat(ran).containsExactlyInAnyOrderElementsOf(all);
    }

    private JobQueue queue(QueueLimits limits) {
        return new JobQueue(store, new Ledger(store, clock), limits, clock);
    }

    private JobId job(String holder) {
        JobId job = JobId.random();
        jobs.submitStored(job, Submission.of("day.json"), holder);
        return job;
    }
}
