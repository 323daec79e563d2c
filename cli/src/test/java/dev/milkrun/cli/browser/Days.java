package dev.milkrun.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.cli.Run;
import dev.milkrun.graphbuild.Monaco;
import dev.milkrun.jobs.steps.RegionShelf;
import java.nio.file.Path;
import java.util.List;

/** The requests that the browser tests plan, and the roads that they plan on. */
final class Days {
    private Days() {}

    static Path request(String name) {
        return Path.of("src/test/resources/dev/milkrun/cli/browser", name).toAbsolutePath();
    }

    static RegionShelf monaco() {
        Path region = Monaco.region(Path.of(System.getProperty("milkrun.cache")), progress -> {});
        return new RegionShelf(() -> List.of(region));
    }

    /** Solves a request, and gives the address of its report. */
    static String report(String name, Path folder) {
        Path report = folder.resolve(name).resolve("report.html");
        Run run = Run.of("solve", request(name), "--out", report.getParent());
        assertThat(report).as(run.err()).exists();
        return report.toUri().toString();
    }
}
