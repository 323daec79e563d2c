package dev.milkrun.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The root's {@code milkrun} script, with a stand-in for Maven that counts its builds and makes an echoing program. */
@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class CloneLauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo build >>builds
            if [ -e broken ]; then echo "[ERROR] ';' expected"; exit 1; fi
            sleep 0.3
            bin=cli/target/unpacked/unpacked/bin
            mkdir -p $bin
            printf '#!/bin/sh\\nprintf "%%s|" "$@"\\n' >$bin/milkrun
            chmod +x $bin/milkrun
            """;

    @TempDir
    Path folder;

    private Path clone;
    private Path source;

    @BeforeEach
    void makeAClone() throws IOException {
        clone = folder.resolve("my clone");
        source = clone.resolve("shared/model/src/main/Order.java");
        Shell.script(clone.resolve("milkrun"), Files.readString(Path.of("../milkrun")));
        Shell.script(folder.resolve("tools/mvn"), MAVEN);
        Files.createDirectories(source.getParent());
        Files.createFile(source);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my clone/milkrun"));
    }

    @Test
    void twoAtOnceBuildOnceAndTheNextRunIsSilent() throws Exception {
        Process first = launch();
        Process second = launch();

        assertThat(Shell.finish(first).out()).isEqualTo("solve|my *.csv|");
        assertThat(Shell.finish(second).out()).isEqualTo("solve|my *.csv|");
        assertThat(Shell.finish(launch())).isEqualTo(new Run(0, "solve|my *.csv|", ""));
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void editingOrDeletingASourceBuildsAgain() throws Exception {
        Shell.finish(launch());
        Files.writeString(source, "edited");
        Shell.finish(launch());
        Files.delete(source);
        Shell.finish(launch());

        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void aFailedBuildShowsItsCauseAndIsTriedAgain() throws Exception {
        Files.createFile(clone.resolve("broken"));
        Run failed = Shell.finish(launch());
        Files.delete(clone.resolve("broken"));

        assertThat(failed.status()).isEqualTo(3);
        assertThat(failed.err()).contains("';' expected");
        assertThat(Shell.finish(launch()).status()).isZero();
    }

    @Test
    void theLockOfABuildThatWasKilledIsTakenOver() throws Exception {
        Process gone = Shell.command(folder, "true").start();
        gone.waitFor();
        Path lock = Files.createDirectories(clone.resolve("target/launcher")).resolve("lock");
        Files.createSymbolicLink(lock, Path.of(Long.toString(gone.pid())));

        assertThat(Shell.finish(launch()).status()).isZero();
    }

    /** From another folder, through a link. */
    private Process launch() throws IOException {
        ProcessBuilder launcher = Shell.command(folder.resolve("tools"), folder.resolve("link"), "solve", "my *.csv");
        launcher.environment().compute("PATH", (name, path) -> folder.resolve("tools") + ":" + path);
        return launcher.start();
    }

    private int builds() throws IOException {
        return Files.readAllLines(clone.resolve("builds")).size();
    }
}
