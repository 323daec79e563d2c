package dev.milkrun.local.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.local.http.RawRequest;
import dev.milkrun.local.http.RawResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** moto, which stands in for S3, Step Functions and Secrets Manager. It is installed once a machine, on first use. */
public final class Moto implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("Running on (http://127\\.0\\.0\\.1:\\d+)");
    private static final Set<String> HOP_HEADERS =
            Set.of("host", "connection", "content-length", "expect", "transfer-encoding", "upgrade", "date");
    private static final long PAUSE_MILLIS = 100;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final URI address;

    /** The state machine's tasks are sent to Lambda's API at that port of this machine. */
    public Moto(Path project, Path log, int lambdaPort) throws IOException, InterruptedException {
        ProcessBuilder server = new ProcessBuilder(install(project).toString(), "-H", "127.0.0.1", "-p", "0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        server.environment().clear();
        server.environment()
                .putAll(Map.of(
                        "MOTO_PORT", String.valueOf(lambdaPort),
                        "MOTO_EC2_LOAD_DEFAULT_AMIS", "false",
                        "AWS_EC2_METADATA_DISABLED", "true",
                        "AWS_CONFIG_FILE", "/dev/null",
                        "AWS_SHARED_CREDENTIALS_FILE", "/dev/null"));
        process = server.start();
        address = awaitAddress(log);
        byte[] runForReal = "{\"stepfunctions\":{\"execute_state_machine\":true}}".getBytes(UTF_8);
        send(new RawRequest(
                "POST", URI.create("/moto-api/config"), Map.of("content-type", "application/json"), runForReal));
    }

    private static Path install(Path project) throws IOException, InterruptedException {
        Path local = project.resolve("infrastructure/local");
        Process installer = new ProcessBuilder(local + "/python-tools", local + "/requirements-moto.txt")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String bin = new String(installer.getInputStream().readAllBytes(), UTF_8).strip();
        if (installer.waitFor() != 0) {
            throw new IOException("moto could not be installed. It needs Python 3 with venv and pip, and PyPI.");
        }
        return Path.of(bin, "moto_server");
    }

    private URI awaitAddress(Path log) throws IOException, InterruptedException {
        while (process.isAlive()) {
            Matcher listening = LISTENING.matcher(Files.readString(log));
            if (listening.find()) {
                return URI.create(listening.group(1));
            }
            Thread.sleep(PAUSE_MILLIS);
        }
        throw new IOException("moto did not start:\n" + Files.readString(log));
    }

    RawResponse send(RawRequest request) throws IOException, InterruptedException {
        HttpRequest.Builder forwarded = HttpRequest.newBuilder(URI.create(address.toString() + request.uri()))
                .method(request.method(), HttpRequest.BodyPublishers.ofByteArray(request.body()));
        request.headers().forEach((name, value) -> {
            if (!HOP_HEADERS.contains(name)) {
                forwarded.header(name, value);
            }
        });
        HttpResponse<byte[]> response = http.send(forwarded.build(), HttpResponse.BodyHandlers.ofByteArray());
        Map<String, String> headers = new HashMap<>();
        response.headers().map().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values.get(0)));
        headers.keySet().removeAll(HOP_HEADERS);
        return new RawResponse(response.statusCode(), headers, response.body());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
