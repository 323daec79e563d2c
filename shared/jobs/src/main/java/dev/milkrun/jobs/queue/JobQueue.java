package dev.milkrun.jobs.queue;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.store.Backoff;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.StoredJson;
import dev.milkrun.jobs.store.Tagged;
import java.io.ByteArrayInputStream;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Holds jobs back until there is room for them, and lets their holders take turns. It is one object in a store, changed
 * by compare-and-swap, so it needs no process of its own: whoever joins or leaves is told which jobs to start. A caller
 * who dies before starting them is told the same again when it repeats the call.
 */
public final class JobQueue {
    private static final String KEY = "jobs/queue.json";

    /** Well over the longest that a call of the synchronous tool can last. */
    private static final Duration LONGEST_CALL = Duration.ofMinutes(1);

    /** Jobs from the inbox have no holder, and take their turns as if they had one between them. */
    private static final String NO_HOLDER = "";

    private final JobStore store;
    private final Ledger ledger;
    private final QueueLimits limits;
    private final Clock clock;

    /** The store is the queue's own. The jobs may be kept in the same one. */
    public JobQueue(JobStore store, Ledger ledger, QueueLimits limits, Clock clock) {
        this.store = store;
        this.ledger = ledger;
        this.limits = limits;
        this.clock = clock;
    }

    /** Returns the jobs to start. If this one is not among them, its status says that it waits. */
    public List<Turn> join(JobId job) {
        String holder = ledger.status(job).map(JobStatus::holder).orElse(NO_HOLDER);
        QueueState state = change(job, before -> before.joined(job, holder));
        if (state.running().stream().noneMatch(turn -> turn.job().equals(job))) {
            ledger.holdBack(job);
        }
        return causedBy(job, state);
    }

    /** Frees a job's lanes, and returns the jobs to start. */
    public List<Turn> leave(JobId job) {
        return causedBy(job, change(job, before -> before.left(job)));
    }

    /** A waiting job that has been cancelled no longer counts against its holder, and is let in next. */
    public void cancel(JobId job) {
        update(before -> before.cancelled(job));
    }

    /** Takes room for a call of the synchronous tool, until it {@linkplain #leave leaves}. False if there is none. */
    public boolean enterNow(JobId job) {
        QueueState.Call call = new QueueState.Call(job, clock.instant().plus(LONGEST_CALL));
        return update(before -> before.called(call, limits)).hasCall(job);
    }

    /** Lets in whatever has room, as after the limits were raised, and returns every job that should be running. */
    public List<Turn> review() {
        return change(JobId.random(), UnaryOperator.identity()).running();
    }

    /** Whether the job waits or has its turn. */
    public boolean has(JobId job) {
        return parse(store.read(KEY)).has(job);
    }

    public boolean isWaiting(JobId job) {
        return parse(store.read(KEY)).isWaiting(job);
    }

    /** Throws unless the holder may add a job. Calls that race may each be let through. */
    public void requireRoom(String holder) {
        if (parse(store.read(KEY)).waitingOf(holder) >= limits.waitingPerHolder()) {
            throw new QueueFullException(limits.waitingPerHolder());
        }
    }

    private static List<Turn> causedBy(JobId job, QueueState state) {
        return state.running().stream().filter(turn -> turn.cause().equals(job)).toList();
    }

    private QueueState change(JobId cause, UnaryOperator<QueueState> change) {
        return update(before -> change.apply(before).admitted(limits, cause));
    }

    /** The threads of one process take turns here, and so never spend their tries on each other. */
    private synchronized QueueState update(UnaryOperator<QueueState> change) {
        for (Backoff backoff = new Backoff(KEY); ; backoff.pause()) {
            Optional<Tagged> stored = store.read(KEY);
            QueueState before = parse(stored);
            QueueState after = change.apply(before.at(clock.instant()));
            if (after.equals(before) || write(stored, StoredJson.of(after).toBytes())) {
                return after;
            }
        }
    }

    private boolean write(Optional<Tagged> stored, byte[] bytes) {
        return stored.isEmpty()
                ? store.create(KEY, bytes)
                : store.swap(KEY, stored.get().tag(), bytes);
    }

    private static QueueState parse(Optional<Tagged> stored) {
        return stored.map(object -> StoredJson.read(KEY, new ByteArrayInputStream(object.bytes()), QueueState.class))
                .orElse(QueueState.EMPTY);
    }
}
