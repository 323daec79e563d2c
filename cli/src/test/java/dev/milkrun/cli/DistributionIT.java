package dev.milkrun.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged zip, as someone with nothing but Java would use it. */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static final String VERSION = System.getProperty("milkrun.version");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path zip = Path.of("target", "milkrun-" + VERSION + ".zip");
        Path apps = folder.resolve("my apps");
        try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(archive.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = Path.of(apps + entry.toString());
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
                Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
            }
        }
        home = apps.resolve("milkrun-" + VERSION);
        Files.createSymbolicLink(folder.resolve("milkrun"), home.resolve("bin/milkrun"));
    }

    @Test
    void itKnowsItsVersionAndCarriesItsLicencesAndAWindowsLauncher() throws Exception {
        assertThat(Shell.finish(milkrun("--version")).out()).isEqualTo("milkrun " + VERSION + "\n");
        assertThat(home.resolve("NOTICE")).content(UTF_8).contains("OpenStreetMap");
        assertThat(home.resolve("bin/milkrun.cmd")).content(UTF_8).contains("\r\n");
    }

    @Test
    void itPlansTheExampleWithNoNoise() throws Exception {
        Run run = Shell.finish(milkrun("solve", home.resolve("examples/monaco"), "--time-limit", 0.5));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("60 of 60 orders");
        assertThat(run.err().lines())
                .allMatch(line -> line.matches(" *\\d+% .*|Building the Monaco.*|Wrote .*|Picked up .*"));
        assertThat(folder.resolve("milkrun-plan/report.html")).isNotEmptyFile();
    }

    /** Sends TERM, which Java treats as it does Ctrl-C, because a process started in the background ignores INT. */
    @Test
    void aSignalDuringTheSearchWritesTheBestPlanSoFar() throws Exception {
        Path request = home.resolve("examples/monaco");
        Process solving = milkrun("solve", request, "--time-limit", 600, "--out", "stopped");
        try {
            BufferedReader progress = solving.errorReader(UTF_8);
            assertThat(progress.lines().anyMatch(line -> line.contains("Searching: ")))
                    .isTrue();

            solving.toHandle().destroy();

            assertThat(Shell.finish(solving).status()).isZero();
        } finally {
            solving.destroyForcibly();
        }
        assertThat(Shell.finish(milkrun("check", request, "stopped/result.json"))
                        .status())
                .isZero();
    }

    private static Process milkrun(Object... arguments) throws IOException {
        Object[] words = Stream.concat(Stream.of(folder.resolve("milkrun")), Stream.of(arguments))
                .toArray();
        ProcessBuilder command = Shell.command(folder, words);
        command.environment().put("MILKRUN_CACHE", folder.resolve("cache").toString());
        return command.start();
    }

    /** The SDK finds these ways to sign in only if their jars are in the zip. AWS is a stub on loopback. */
    @ParameterizedTest
    @CsvSource({"role, FROMROLE", "sso, FROMSSO", "login, FROMLOGIN"})
    void publishSignsInWithEachKindOfProfileAndGoesToTheRegionThatItIsGiven(
            String profile, String key, @TempDir Path user) throws Exception {
        try (AwsStandIn aws = new AwsStandIn(user)) {
            ProcessBuilder command =
                    Shell.command(folder, folder.resolve("milkrun"), "publish", "--region", "eu-west-3");
            aws.point(command.environment(), profile);

            Run run = Shell.finish(command.start());

            assertThat(run.out()).as(run.err()).contains("Porto, version 1");
            assertThat(aws.signatureOfInvocation()).contains("Credential=" + key + "/", "/eu-west-3/lambda/");
        }
    }
}
