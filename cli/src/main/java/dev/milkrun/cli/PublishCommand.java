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
        footer = "%nThe account is that of AWS_PROFILE, or of the keys that the AWS command line would use.")
final class PublishCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "0..1", description = "A region's folder, as \"graph\" builds it.")
    private @Nullable Path region;

    @Option(names = "--withdraw", paramLabel = "REGION", description = "Stops serving the region of this name.")
    private @Nullable String withdrawn;

    @Option(names = "--stack", paramLabel = "NAME", description = "The stack's name. Default: ${DEFAULT-VALUE}.")
    private String stack = "milkrun";

    @Option(
            names = "--region",
            paramLabel = "AWS_REGION",
            description =
                    "Where the stack is, such as eu-west-1. Default: AWS_REGION, AWS_DEFAULT_REGION or the profile's.")
    private @Nullable String awsRegion;

    @Override
    public Integer call() {
        if (region != null && withdrawn != null) {
            throw new InputException("Give a region to publish or one to withdraw, not both.");
        }
        Map<String, String> regions = change(Publisher.fromEnvironment(stack, awsRegion, console()::line));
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
