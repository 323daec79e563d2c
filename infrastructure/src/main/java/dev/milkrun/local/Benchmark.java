package dev.milkrun.local;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.graphbuild.RegionBuilder;
import dev.milkrun.model.InputException;
import dev.milkrun.roads.RegionManifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;

/** Takes one request through the local stack from cold, and prints what each function used and what that would cost. */
record Benchmark(Path map, Path request, int seconds) {
    /** As Esri's JavaScript client polls. */
    private static final Duration POLL = Duration.ofSeconds(2);

    void run(Path project, Map<String, String> parameters) throws IOException, InterruptedException {
        if (!Files.isRegularFile(request)) {
            throw new InputException(request + " is not a file. Give a JSON request, a zip or a workbook.");
        }
        Path region = region(project);
        try (LocalStack stack = new LocalStack(project, parameters, 0, 0)) {
            stack.operator().publisher().publish(region);
            stack.lambda().coolDown();
            Bill bill = new Bill(sizeOf(region));
            stack.lambda().meter(bill::add);
            stack.endpoint().watch(bill);

            ApiClient client = new ApiClient(stack.api(), LocalStack.TOKEN);
            byte[] file = Files.readAllBytes(request);
            Instant submitted = Instant.now();
            String jobId = client.upload(request.getFileName().toString(), file, seconds);
            JsonNode status = client.awaitEnd(jobId, POLL);
            Duration waited = Duration.between(submitted, Instant.now());
            if (!status.path("solveSucceeded").asBoolean()) {
                throw new InputException("No plan was made: " + status + "\nThe log is "
                        + stack.runtime().log());
            }
            JsonNode result = client.get(ApiClient.TASK + "/jobs/" + jobId + "/files/result.json");
            bill.print(System.out, transitions(stack, jobId));
            printPlan(result, waited);
        }
    }

    private Path region(Path project) {
        if (Files.isDirectory(map)) {
            return map;
        }
        Path region = project.resolve("infrastructure/target/regions/benchmark");
        RegionBuilder.build(map.toString(), region, null, progress -> {});
        return region;
    }

    private static long sizeOf(Path region) {
        return RegionManifest.read(region).parts().stream()
                .mapToLong(RegionManifest.Part::bytes)
                .sum();
    }

    /** Step Functions bills each state that is entered, and the start and the end. */
    private static long transitions(LocalStack stack, String jobId) throws InterruptedException {
        stack.awaitExecution(jobId);
        return 2
                + stack
                        .operator()
                        .stepFunctions()
                        .getExecutionHistoryPaginator(history -> history.executionArn(stack.executionOf(jobId)))
                        .events()
                        .stream()
                        .filter(event -> event.typeAsString().endsWith("StateEntered"))
                        .count();
    }

    private static void printPlan(JsonNode result, Duration waited) {
        double cost = result.at("/out_routes/features")
                .valueStream()
                .mapToDouble(route -> route.at("/attributes/TotalCost").asDouble())
                .sum();
        System.out.printf(
                Locale.ROOT,
                "%nFrom submission to the final status: %.1f s. Plan cost: %.1f. Unassigned orders: %d. %s%n",
                waited.toMillis() / 1e3,
                cost,
                result.at("/out_unassigned_stops/features").size(),
                result.path("statistics"));
    }
}
