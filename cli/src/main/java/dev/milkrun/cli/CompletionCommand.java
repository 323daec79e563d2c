package dev.milkrun.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a completion script for bash and zsh.",
        footer = "%nLoad it with:  source <(milkrun completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("milkrun", spec().root().commandLine()));
        return ExitStatus.DONE;
    }
}
