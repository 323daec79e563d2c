package dev.milkrun.cli;

import dev.milkrun.graphbuild.publish.Publisher;
import dev.milkrun.model.InputException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "publish",
        description = "Publishes a region to a stack on AWS, and lists the stack's regions.",
        footer = "%nThe account and the AWS Region are those of AWS_PROFILE and AWS_REGION.")
final class PublishCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "0..1", description = "A region's folder, as \"graph\" builds it.")
    private @Nullable Path region;

    @Option(names = "--withdraw", paramLabel = "REGION", description = "Stops serving the region of this name.")
    private @Nullable String withdrawn;

    @Option(names = "--stack", paramLabel = "NAME", description = "The stack's name. Default: ${DEFAULT-VALUE}.")
    private String stack = "milkrun";

    @Override
    public Integer call() {
        if (region != null && withdrawn != null) {
            throw new InputException("Give a region to publish or one to withdraw, not both.");
        }
        Map<String, String> regions = change(Publisher.fromEnvironment(stack, console()::line));
        out().printf(regions.isEmpty() ? "%s has no regions.%n" : "%s serves:%n", stack);
        regions.forEach((name, version) -> out().printf("  %s, version %s%n", name, version));
        return ExitStatus.DONE;
    }

    private Map<String, String> change(Publisher publisher) {
        if (region != null) {
            return publisher.publish(region);
        }
        return withdrawn == null ? publisher.regions() : publisher.withdraw(withdrawn);
    }
}
