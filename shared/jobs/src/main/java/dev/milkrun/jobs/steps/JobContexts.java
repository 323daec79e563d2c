package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.JobId;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongPredicate;

/**
 * The jobs that this process has lately worked on, so that a later step of one finds its problem, its snapped places
 * and its matrices still here. A job is let go when another needs its room, or when Java runs short of memory.
 */
final class JobContexts {
    private static final int MOST_JOBS = 8;

    private static final class Entry {
        final JobId job;
        final SoftReference<JobContext> context;
        long matrixBytes;

        Entry(JobContext context) {
            this.job = context.job();
            this.context = new SoftReference<>(context);
        }
    }

    private final long roomBytes;

    /** From the job whose last step is longest ago. */
    private final List<Entry> entries = new ArrayList<>();

    /** Matrices may fill half of the heap. The rest is for the region, the search and the result. */
    JobContexts(long heapBytes) {
        this.roomBytes = heapBytes / 2;
    }

    /** The job's context. A new one is given its way to {@linkplain #makeRoom make room}. */
    synchronized JobContext of(JobId job, Function<LongPredicate, JobContext> make) {
        for (Entry entry : entries) {
            JobContext kept = entry.job.equals(job) ? entry.context.get() : null;
            if (kept != null) {
                entries.remove(entry);
                entries.add(entry);
                return kept;
            }
        }
        forget(job);
        if (entries.size() == MOST_JOBS) {
            entries.remove(0);
        }
        JobContext made = make.apply(bytes -> makeRoom(job, bytes));
        entries.add(new Entry(made));
        return made;
    }

    /** Lets go of other jobs, oldest first, until this one's matrices fit. False if they do not fit even alone. */
    private synchronized boolean makeRoom(JobId job, long bytes) {
        entries.stream().filter(entry -> entry.job.equals(job)).forEach(entry -> entry.matrixBytes = bytes);
        for (Entry entry : List.copyOf(entries)) {
            if (!entry.job.equals(job)
                    && entries.stream().mapToLong(kept -> kept.matrixBytes).sum() > roomBytes) {
                entries.remove(entry);
            }
        }
        return bytes <= roomBytes;
    }

    synchronized void forget(JobId job) {
        entries.removeIf(entry -> entry.job.equals(job));
    }
}
