package dev.milkrun.jobs.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.TestClock;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StatusReporterTest {
    @Test
    void aStatusThatCannotBeReadOrWrittenDoesNotStopTheWork() {
        JobStore store = new MemoryJobStore();
        JobId job = JobId.random();
        store.write(job.prefix() + "status.json", Content.of(new byte[] {'?'}));
        StatusReporter reporter = new StatusReporter(job, new Ledger(store, new TestClock()), Duration.ZERO);

        assertThat(reporter.isOpen(() -> Phase.SEARCH.at(0.5))).isTrue();
        assertThat(reporter.isOpen()).isTrue();
    }
}
