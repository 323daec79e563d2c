package dev.milkrun.functions;

import dev.milkrun.functions.aws.S3JobStore;
import dev.milkrun.functions.aws.SecretTokens;
import dev.milkrun.functions.regions.RegionVolume;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Workflow;
import dev.milkrun.jobs.api.HttpApi;
import dev.milkrun.jobs.api.Tokens;
import dev.milkrun.jobs.queue.JobQueue;
import dev.milkrun.jobs.queue.QueueLimits;
import dev.milkrun.jobs.steps.Capacity;
import dev.milkrun.jobs.steps.Ceilings;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.steps.Steps;
import dev.milkrun.jobs.store.JobStore;
import io.micronaut.context.BeanProvider;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;

/** Builds the functions' parts from the variables in template.yaml. Each is built once, and only where it is used. */
@Factory
class Wiring {
    private static final double MEGABYTES_PER_CORE = 1_769;

    private final Clock clock = Clock.systemUTC();

    @Singleton
    JobStore store(S3Client s3, BeanProvider<S3Presigner> presigner, @Value("${bucket}") String bucket) {
        return new S3JobStore(s3, presigner::get, bucket);
    }

    @Singleton
    Ledger ledger(JobStore store) {
        return new Ledger(store, clock);
    }

    @Singleton
    JobQueue queue(
            JobStore store,
            Ledger ledger,
            Capacity capacity,
            @Value("${concurrency}") int functions,
            @Value("${max.waiting.jobs}") int waiting) {
        int usual = capacity.processesFor(capacity.workers());
        int most = capacity.processesFor(capacity.maxRestarts());
        return new JobQueue(store, ledger, QueueLimits.ofFunctions(functions, usual, most, waiting), clock);
    }

    @Singleton
    Jobs jobs(JobStore store, Workflow workflow) {
        return new Jobs(store, workflow, clock);
    }

    @Singleton
    HttpApi api(Jobs jobs, SecretsManagerClient secrets, @Value("${token.secret}") String secret) {
        SecretTokens tokens = new SecretTokens(
                () -> secrets.getSecretValue(get -> get.secretId(secret)).secretString(), clock);
        return new HttpApi(jobs, Tokens.byHolder(tokens::byHolder), GatewayEvent.LIMITS, clock);
    }

    @Singleton
    RegionVolume volume(@Value("${regions}") String mount) {
        return new RegionVolume(Path.of(mount), clock);
    }

    /** The search runs outside the network that holds the regions, and never asks for one. */
    @Singleton
    Steps steps(JobStore store, BeanProvider<RegionVolume> volume, Capacity capacity) {
        return new Steps(store, new RegionShelf(() -> volume.get().currentDirectories()), capacity, clock);
    }

    /** Java counts at least two processors on Lambda, but it is the memory that buys their time. */
    @Singleton
    Capacity capacity(
            @Value("${step.memory}") int megabytes,
            @Value("${restarts}") int restarts,
            @Value("${max.restarts}") int maxRestarts,
            @Value("${matrix.block.cells}") long blockCells,
            @Value("${matrix.split.seconds}") double splitSeconds,
            @Value("${max.search.cost}") double searchDollars) {
        int threads = (int) Math.max(1, Math.round(megabytes / MEGABYTES_PER_CORE));
        Ceilings ceilings = new Ceilings(
                LambdaPrice.timeFor(searchDollars, megabytes),
                "the stack's MaxSearchCost",
                Runtime.getRuntime().maxMemory(),
                "the stack's Memory");
        return Capacity.distributed(threads, restarts, maxRestarts, blockCells)
                .under(ceilings)
                .splittingToSave(Duration.ofMillis(Math.round(splitSeconds * 1_000)));
    }
}
