package dev.milkrun.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Requests;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.steps.LocalWorkflow;
import dev.milkrun.jobs.steps.RegionShelf;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FullDiskTest {
    private static final class Disk extends LocalJobStore {
        private final MemoryJobStore files = new MemoryJobStore();
        private boolean full;

        @Override
        public Optional<InputStream> open(String key) {
            return files.open(key);
        }

        @Override
        public void write(String key, Content content) {
            if (full) {
                throw new UncheckedIOException(new IOException("No space left on device"));
            }
            files.write(key, content);
        }

        @Override
        List<String> keys(String prefix) {
            return files.keys(prefix);
        }

        @Override
        public void deleteAll(String prefix) {
            files.deleteAll(prefix);
        }
    }

    @Test
    void aJobSaysThatTheDiskIsFullAndThatIsSavedOnceThereIsRoom() {
        Disk disk = new Disk();
        JobId job = JobId.random();
        Ledger ledger = new Ledger(disk, Clock.systemUTC());
        ledger.open(job, Submission.of("day.json"));
        disk.write(job.requestKey(), Requests.file(Requests.day(2)));
        disk.full = true;

        try (LocalWorkflow workflow = new LocalWorkflow(disk, RegionShelf.empty(), 1, 1, Clock.systemUTC())) {
            workflow.runNow(job);
        }

        assertThat(ledger.status(job).orElseThrow().messages()).contains(Failure.DISK_FULL.message());
        disk.full = false;
        ledger.status(job);
        assertThat(new Ledger(disk.files, Clock.systemUTC())
                        .status(job)
                        .orElseThrow()
                        .state())
                .isEqualTo(JobStatus.State.FAILED);
    }
}
