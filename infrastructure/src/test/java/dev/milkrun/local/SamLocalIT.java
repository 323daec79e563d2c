package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The manual's {@code sam local} commands. .ci/run names the SAM CLI's Python if it may make network namespaces. */
@EnabledIfEnvironmentVariable(named = "MILKRUN_SAM_PYTHON", matches = ".+")
class SamLocalIT {
    @Test
    void functionsReachTheBackEndFromDockersBridgeAndNobodyElseDoes(@TempDir Path samHome) throws Exception {
        // A recent check keeps SAM from asking whether it has a newer version.
        Files.writeString(
                samHome.resolve("metadata.json"),
                "{\"lastVersionCheck\": " + Instant.now().getEpochSecond() + "}");
        Path output = samHome.resolve("output.txt");
        ProcessBuilder script = new ProcessBuilder(
                        "unshare",
                        "--map-root-user",
                        "--net",
                        "--mount",
                        System.getenv("MILKRUN_SAM_PYTHON"),
                        "src/test/python/sam_local.py",
                        SharedStack.PROJECT.toString(),
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        System.getProperty("java.class.path"))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        script.environment()
                .putAll(Map.of(
                        "SAM_CLI_TELEMETRY", "0",
                        "__SAM_CLI_APP_DIR", samHome.toString(),
                        "AWS_ACCESS_KEY_ID", "local",
                        "AWS_SECRET_ACCESS_KEY", "local",
                        "AWS_ENDPOINT_URL", "http://127.0.0.1:" + Backend.AWS_PORT,
                        "AWS_EC2_METADATA_DISABLED", "true"));

        Process running = script.start();
        boolean ended = running.waitFor(5, TimeUnit.MINUTES);
        running.descendants().forEach(ProcessHandle::destroyForcibly);
        running.destroyForcibly();
        String said = Files.readString(output);

        assertThat(ended).as("The script ended. It said:%n%s", said).isTrue();
        assertThat(running.exitValue()).as(said).isZero();
        assertThat(said.lines())
                .contains(
                        "start-api lists jobs: 1",
                        "a neighbour at 192.0.2.1: no connection",
                        "a neighbour at 172.17.0.1: 403");
    }
}
