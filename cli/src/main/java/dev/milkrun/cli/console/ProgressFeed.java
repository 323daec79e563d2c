package dev.milkrun.cli.console;

import dev.milkrun.jobs.JobStatus;
import dev.milkrun.model.Message;
import dev.milkrun.model.Units;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Follows a job's status as any client would, and shows its progress and each new message. */
public final class ProgressFeed implements AutoCloseable {
    private static final long PERIOD_MILLIS = 500;

    /** More would scroll everything else away. They are all in the result; what fails the job is never held back. */
    private static final int WARNINGS_SHOWN = 30;

    private final Supplier<JobStatus> job;
    private final Console console;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private int seen;
    private int warnings;
    private boolean closed;

    public ProgressFeed(Supplier<JobStatus> job, Console console) {
        this.job = job;
        this.console = console;
        Future<?> unused =
                timer.scheduleWithFixedDelay(this::tick, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    private synchronized void tick() {
        if (closed) {
            return;
        }
        JobStatus status = job.get();
        showNew(status);
        JobStatus.Progress progress = status.progress();
        if (progress != null) {
            console.progress(progress.message(), progress.percent());
        }
    }

    private void showNew(JobStatus status) {
        List<Message> messages = status.messages();
        boolean failed = status.state().isFinal() && !status.solved();
        for (Message message : messages.subList(seen, messages.size())) {
            if (message.level() != Message.Level.WARNING || ++warnings <= WARNINGS_SHOWN) {
                console.show(failed ? message.asCauseOfFailure() : message);
            }
        }
        seen = messages.size();
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.shutdownNow();
        showNew(job.get());
        if (warnings > WARNINGS_SHOWN) {
            console.line("The result lists " + Units.counted(warnings - WARNINGS_SHOWN, "more message") + ".");
        }
        console.clear();
    }
}
