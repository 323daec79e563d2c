package dev.milkrun.functions;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** Notices when Java runs without its optimising compiler, which is Lambda's default. */
final class Jit {
    private static final int OPTIMISING_LEVEL = 4;

    private Jit() {}

    static Optional<String> warning() {
        HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        int level = Integer.parseInt(vm.getVMOption("TieredStopAtLevel").getValue());
        if (level >= OPTIMISING_LEVEL) {
            return Optional.empty();
        }
        return Optional.of(
                "The optimising JIT is off (TieredStopAtLevel=%d), so matrices take longer and plans are worse. Set AWS_LAMBDA_EXEC_WRAPPER as template.yaml does."
                        .formatted(level));
    }
}
