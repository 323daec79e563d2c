package dev.milkrun.cli;

import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code milkrun} command. */
@Command(
        name = "milkrun",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 100,
        versionProvider = Milkrun.Version.class,
        description = "Plans routes for a fleet, on real streets.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            SolveCommand.class,
            LocateCommand.class,
            GraphCommand.class,
            MatrixCommand.class,
            CheckCommand.class,
            ServeCommand.class,
            PublishCommand.class,
            CompletionCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Done. A plan may still leave orders out.",
            "1:No plan exists, or the check found faults.",
            "2:The input or the arguments cannot be used.",
            "3:A fault in milkrun."
        })
public final class Milkrun {
    private Milkrun() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        ErrorHandler faults = new ErrorHandler();
        return new CommandLine(new Milkrun())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(faults)
                .setExecutionStrategy(faults);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Milkrun.class.getPackage().getImplementationVersion();
            return new String[] {"milkrun " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
