package dev.milkrun.cli;

import dev.milkrun.cli.console.Console;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command, and turns whatever goes wrong into a sentence and an exit status. */
final class ErrorHandler implements IExecutionStrategy, IParameterExceptionHandler {
    static final String MORE_MEMORY =
            "Give Java more, as in MILKRUN_JAVA_OPTIONS=-Xmx8g, or use a machine with more memory.";

    @Override
    public int execute(ParseResult parsed) {
        CommandLine command = parsed.commandSpec().commandLine();
        try {
            if (parsed.originalArgs().isEmpty()) {
                command.usage(command.getErr());
                return ExitStatus.UNUSABLE_INPUT;
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (ExecutionException wrapped) {
            return explain(Objects.requireNonNullElse(wrapped.getCause(), wrapped), Console.on(command.getErr()));
        } catch (Error fault) {
            return explain(fault, Console.on(command.getErr()));
        } finally {
            command.getOut().flush();
        }
    }

    @Override
    public int handleParseException(ParameterException fault, String[] arguments) {
        CommandLine command = fault.getCommandLine();
        Console.on(command.getErr()).error(String.valueOf(fault.getMessage()));
        UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.UNUSABLE_INPUT;
    }

    static int explain(Throwable fault, Console console) {
        if (fault instanceof InputException unusable) {
            unusable.messages().stream().map(Message::asCauseOfFailure).forEach(console::show);
            return ExitStatus.UNUSABLE_INPUT;
        }
        if ((fault instanceof UncheckedIOException ? fault.getCause() : fault) instanceof IOException failure) {
            console.error(describe(failure));
            return ExitStatus.UNUSABLE_INPUT;
        }
        if (fault instanceof OutOfMemoryError) {
            console.error("Out of memory. " + MORE_MEMORY);
        } else {
            console.error("A fault in milkrun stopped the run. " + saveForReport(fault));
        }
        return ExitStatus.OUR_FAULT;
    }

    /** These exceptions carry the path alone, and leave the cause to their class. */
    private static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": no such file or folder.";
        }
        if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied.";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + ": is a file, where a folder is needed.";
        }
        return Objects.requireNonNullElse(failure.getMessage(), "A file could not be read or written.");
    }

    private static String saveForReport(Throwable fault) {
        try {
            Path log = Files.createTempFile("milkrun-fault-", ".log");
            try (PrintWriter trace = new PrintWriter(Files.newBufferedWriter(log))) {
                fault.printStackTrace(trace);
            }
            return "Please report it, with " + log + ".";
        } catch (IOException unsaved) {
            return "Please report it: " + fault;
        }
    }
}
