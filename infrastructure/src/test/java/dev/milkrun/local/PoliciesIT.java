package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Judges what the functions did in all the other tests, so it passes only after them. */
@Order(Integer.MAX_VALUE)
class PoliciesIT extends OnTheStack {
    /** Mounting makes no call that can be seen here, so TemplateTest checks those permissions. */
    @Test
    @EnabledIfEnvironmentVariable(
            named = "MILKRUN_FAULTS",
            matches = ".+",
            disabledReason = "some permissions are used only by the fault tests")
    void policiesCoverExactlyTheCallsThatWereMade() {
        assertThat(stack.iam().denied()).isEmpty();
        assertThat(stack.iam().unused())
                .filteredOn(grant -> !grant.action().startsWith("elasticfilesystem:"))
                .isEmpty();
    }

    @Test
    void noTokenReachedTheLog() throws IOException {
        assertThat(Files.readString(stack.runtime().log()))
                .contains("Working on j")
                .doesNotContain(LocalStack.TOKEN, "wrong-token");
    }

    @Test
    void computingFunctionsHadTheOptimisingJit() throws IOException {
        assertThat(Files.readString(stack.runtime().log()))
                .contains("TieredStopAtLevel=4")
                .doesNotContain("JIT is off");
    }
}
