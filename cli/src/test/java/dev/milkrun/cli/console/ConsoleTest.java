package dev.milkrun.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private final StringWriter shown = new StringWriter();

    @Test
    void aPipeGetsAPlainLineForEachPhase() {
        Console console = new Console(new PrintWriter(shown), false);

        console.progress("Measuring the roads", 3);
        console.progress("Searching: score 12", 15);
        console.progress("Searching: score 11", 16);

        assertThat(shown.toString().lines()).containsExactly("  3% Measuring the roads", " 15% Searching: score 12");
    }

    @Test
    void aTerminalGetsABarThatIsWipedBeforeAMessage() {
        Console console = new Console(new PrintWriter(shown), true);
        String bar = "[##########----------]  50% Searching";

        console.progress("Searching", 50);
        console.error("Broken.");

        assertThat(shown.toString().split("\r", -1))
                .startsWith("", bar, " ".repeat(bar.length()))
                .anyMatch(text -> text.startsWith("ERROR: Broken."));
    }
}
