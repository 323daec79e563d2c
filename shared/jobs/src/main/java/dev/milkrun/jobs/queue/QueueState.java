package dev.milkrun.jobs.queue;

import dev.milkrun.jobs.JobId;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Who waits and who runs, and the rule for who is next. Each change can be made twice with the same effect.
 *
 * @param waiting in the order in which they came
 * @param calls of the synchronous tool, which cannot wait
 * @param served the holders who still have a job here, from the one whose last turn is longest ago
 */
record QueueState(List<Ticket> waiting, List<Turn> running, List<Call> calls, List<String> served) {
    static final QueueState EMPTY = new QueueState(List.of(), List.of(), List.of(), List.of());

    /** A cancelled job still takes a turn, a short one, since only its workflow tells the world that it has ended. */
    record Ticket(JobId job, String holder, boolean cancelled) {}

    /** It lapses by itself, because nothing follows up on a call whose process died. */
    record Call(JobId job, Instant lapses) {}

    boolean has(JobId job) {
        return isWaiting(job) || running.stream().anyMatch(turn -> turn.job().equals(job));
    }

    boolean isWaiting(JobId job) {
        return waiting.stream().anyMatch(ticket -> ticket.job().equals(job));
    }

    boolean hasCall(JobId job) {
        return calls.stream().anyMatch(call -> call.job().equals(job));
    }

    long waitingOf(String holder) {
        return waiting.stream()
                .filter(ticket -> ticket.holder().equals(holder) && !ticket.cancelled())
                .count();
    }

    QueueState joined(JobId job, String holder) {
        return has(job) ? this : new QueueState(plus(waiting, new Ticket(job, holder, false)), running, calls, served);
    }

    QueueState cancelled(JobId job) {
        List<Ticket> marked = waiting.stream()
                .map(ticket -> ticket.job().equals(job) ? new Ticket(job, ticket.holder(), true) : ticket)
                .toList();
        return new QueueState(marked, running, calls, served);
    }

    QueueState left(JobId job) {
        return new QueueState(
                less(waiting, ticket -> ticket.job().equals(job)),
                less(running, turn -> turn.job().equals(job)),
                less(calls, call -> call.job().equals(job)),
                served);
    }

    /** One call always has room. More may borrow the lanes that no job is using. */
    QueueState called(Call call, QueueLimits limits) {
        boolean room = calls.isEmpty() || freeLanes(limits) >= QueueLimits.LANES_PER_CALL;
        return room && !hasCall(call.job()) ? new QueueState(waiting, running, plus(calls, call), served) : this;
    }

    QueueState at(Instant now) {
        return new QueueState(
                waiting, running, less(calls, call -> call.lapses().isBefore(now)), served);
    }

    /** Lets in as many as there is room for. */
    QueueState admitted(QueueLimits limits, JobId cause) {
        QueueState state = this;
        for (Optional<Ticket> next = next(); next.isPresent(); next = state.next()) {
            Ticket ticket = next.get();
            int wanted = ticket.cancelled() ? 1 : limits.lanesPerJob();
            int lanes = Math.min(wanted, state.freeLanes(limits));
            if (2 * lanes < wanted) {
                break;
            }
            state = state.with(new Turn(ticket.job(), ticket.holder(), lanes, cause));
        }
        Set<String> present = Stream.concat(
                        state.waiting.stream().map(Ticket::holder),
                        state.running.stream().map(Turn::holder))
                .collect(Collectors.toSet());
        return new QueueState(
                state.waiting, state.running, calls, less(state.served, holder -> !present.contains(holder)));
    }

    /** The oldest job of the holder who has fewest running and, of those, whose last turn is longest ago. */
    private Optional<Ticket> next() {
        Map<String, Long> turns = running.stream().collect(Collectors.groupingBy(Turn::holder, Collectors.counting()));
        Comparator<Ticket> order = Comparator.comparing((Ticket ticket) -> !ticket.cancelled())
                .thenComparing(ticket -> turns.getOrDefault(ticket.holder(), 0L))
                .thenComparing(ticket -> served.indexOf(ticket.holder()));
        return waiting.stream().reduce((first, later) -> order.compare(later, first) < 0 ? later : first);
    }

    private QueueState with(Turn turn) {
        return new QueueState(
                less(waiting, ticket -> ticket.job().equals(turn.job())),
                plus(running, turn),
                calls,
                plus(less(served, turn.holder()::equals), turn.holder()));
    }

    private int freeLanes(QueueLimits limits) {
        int borrowed = Math.max(0, calls.size() - 1) * QueueLimits.LANES_PER_CALL;
        return limits.lanes()
                - borrowed
                - running.stream().mapToInt(Turn::lanes).sum();
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    private static <T> List<T> less(List<T> list, Predicate<T> gone) {
        return list.stream().filter(gone.negate()).toList();
    }
}
