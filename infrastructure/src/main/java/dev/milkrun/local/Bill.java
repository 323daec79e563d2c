package dev.milkrun.local;

import dev.milkrun.local.aws.Call;
import dev.milkrun.local.aws.Endpoint;
import dev.milkrun.local.lambda.Usage;
import dev.milkrun.local.template.FunctionSpec;
import java.io.PrintStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a job used, at the list prices of us-east-1 on x86, with no free tier. */
final class Bill implements Endpoint.Watcher {
    private static final double LAMBDA_GB_SECOND = 0.0000166667;
    private static final double LAMBDA_REQUEST = 0.20 / 1e6;
    private static final double API_REQUEST = 1.00 / 1e6;
    private static final double TRANSITION = 0.025 / 1e3;
    private static final double S3_WRITE = 0.005 / 1e3;
    private static final double S3_READ = 0.0004 / 1e3;
    private static final double EFS_GB_READ = 0.03;

    private final long regionBytes;
    private final List<Usage> usages = new CopyOnWriteArrayList<>();
    private final AtomicInteger writes = new AtomicInteger();
    private final AtomicInteger reads = new AtomicInteger();

    Bill(long regionBytes) {
        this.regionBytes = regionBytes;
    }

    void add(Usage usage) {
        usages.add(usage);
    }

    @Override
    public void before(Call call) {
        if (call.need().action().startsWith("s3:")) {
            (call.isWrite() ? writes : reads).incrementAndGet();
        }
    }

    void print(PrintStream out, long transitions) {
        out.println(
                "| Function | MB | Peak MB | Calls | Cold starts | Mean cold start, s | Longest call, s | Billed, s | Price, $ |");
        out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        usages.stream()
                .collect(Collectors.groupingBy(
                        usage -> usage.invocation().function(), LinkedHashMap::new, Collectors.toList()))
                .forEach((function, calls) -> printRow(out, function, calls));
        double lambda = price(usages);
        double workflow = transitions * TRANSITION;
        double s3 = writes.get() * S3_WRITE + reads.get() * S3_READ;
        double api = count(usage -> !usage.invocation().function().routes().isEmpty()) * API_REQUEST;
        // At most: each new process is taken to read the whole region.
        double efs = count(usage ->
                        isCold(usage) && usage.invocation().function().mount().isPresent())
                * (regionBytes / 1e9)
                * EFS_GB_READ;
        out.printf(
                Locale.ROOT,
                "%nList price $%.4f: Lambda %.4f, Step Functions %.4f (%d transitions), S3 %.4f (%d writes, %d reads), EFS at most %.4f, API Gateway %.4f.%n",
                lambda + workflow + s3 + efs + api,
                lambda,
                workflow,
                transitions,
                s3,
                writes.get(),
                reads.get(),
                efs,
                api);
    }

    private long count(Predicate<Usage> which) {
        return usages.stream().filter(which).count();
    }

    private static void printRow(PrintStream out, FunctionSpec function, List<Usage> calls) {
        List<Usage> cold = calls.stream().filter(Bill::isCold).toList();
        out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %d | %d | %.1f | %.1f | %.1f | %.5f |%n",
                function.name().replace("Function", ""),
                function.megabytes(),
                calls.stream().mapToLong(Usage::peakMegabytes).max().orElse(0),
                calls.size(),
                cold.size(),
                cold.stream()
                        .mapToDouble(usage -> seconds(usage.coldStart()))
                        .average()
                        .orElse(0),
                calls.stream()
                        .mapToDouble(usage -> seconds(usage.duration()))
                        .max()
                        .orElse(0),
                calls.stream().mapToDouble(Bill::billedSeconds).sum(),
                price(calls));
    }

    private static double price(List<Usage> calls) {
        return calls.stream()
                .mapToDouble(usage -> LAMBDA_REQUEST
                        + billedSeconds(usage) * usage.invocation().function().megabytes() / 1024 * LAMBDA_GB_SECOND)
                .sum();
    }

    private static boolean isCold(Usage usage) {
        return !usage.coldStart().isZero();
    }

    private static double billedSeconds(Usage usage) {
        return seconds(usage.coldStart().plus(usage.duration()));
    }

    private static double seconds(Duration duration) {
        return duration.toMillis() / 1e3;
    }
}
