package dev.milkrun.cli.serve;

import static dev.milkrun.cli.serve.TestService.SOLVE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.esri.Request;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.Tokens;
import dev.milkrun.jobs.steps.LocalWorkflow;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.FileJobStore;
import dev.milkrun.model.InputException;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Speaks over a bare socket, since Java's own client would tidy away what Esri's clients really send. */
@Timeout(120)
class LocalServiceTest {
    private static final ApiLimits ONE_MEGABYTE = new ApiLimits(1 << 20, Long.MAX_VALUE, 100);
    private static final Clock LAST_WEEK = Clock.offset(Clock.systemUTC(), Duration.ofDays(-7));
    private static final String UNESCAPED_DAY = "f=json"
            + "&orders={'features':[{'geometry':{'x':7.4275,'y':43.7396},'attributes':{'Name':\"A;B,C|D\"}}]}"
            + "&depots={'features':[{'geometry':{'x':7.4212,'y':43.7340},'attributes':{'Name':'Port'}}]}"
            + "&routes={'features':[{'attributes':{'Name':'Van','StartDepotName':'Port'}},]}";

    @TempDir
    Path data;

    @Test
    void unescapedJsonArrivesWholeInAFormAndInAQuery() throws Exception {
        try (LocalService service = start(data, 0)) {
            String form =
                    "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: " + UNESCAPED_DAY.length();
            for (String reply : List.of(
                    send(service, "POST " + SOLVE + "/submitJob", form, UNESCAPED_DAY),
                    get(service, SOLVE + "/submitJob?" + UNESCAPED_DAY + "&padding=" + "x".repeat(100_000)))) {
                String job = new ObjectMapper()
                        .readTree(reply.substring(reply.indexOf('{')))
                        .get("jobId")
                        .asText();
                assertThat(awaitEnd(service, job)).contains("esriJobSucceeded");
                assertThat(get(service, SOLVE + "/jobs/" + job + "/results/out_stops"))
                        .contains("A;B,C|D");
            }
        }
    }

    @Test
    void aWebAppOnAnotherOriginPassesItsPreflight() throws IOException {
        try (LocalService service = start(data, 0)) {
            String preflight = "Origin: https://maps.example\r\nAccess-Control-Request-Method: POST";

            assertThat(send(service, "OPTIONS " + SOLVE, preflight, ""))
                    .contains(" 204 ")
                    .containsIgnoringCase("Access-Control-Allow-Origin: *");
            assertThat(send(service, "GET " + SOLVE, "Origin: https://maps.example", ""))
                    .contains(" 200 ", "parameters");
        }
    }

    @Test
    void aBodyOverTheLimitIsRefusedBeforeItIsSent() throws IOException {
        try (LocalService service = start(data, 0)) {
            assertThat(send(service, "POST /upload", "Content-Length: 5000000000", ""))
                    .contains(" 413 ", "limit of 1 MB");
        }
    }

    @Test
    void aJobThatACrashCutShortGoesOnAndADamagedOneDoesNotStopIt() throws Exception {
        JobId cutShort = JobId.random();
        JobId damaged = JobId.random();
        try (FileJobStore store = new FileJobStore(data)) {
            store.write(cutShort.requestKey(), Request.read(Path.of("../examples/grocery"))::writeTo);
            Ledger ledger = new Ledger(store, LAST_WEEK);
            ledger.open(cutShort, new Submission("request.json", 0.2));
            ledger.advance(cutShort, new JobStatus.Progress("Searching", 40));
            store.write(damaged.prefix() + "status.json", Content.of(new byte[9]));
        }

        try (LocalService service = start(data, 0)) {
            assertThat(service.resumedJobs()).isEqualTo(1);
            assertThat(awaitEnd(service, cutShort.value())).contains("esriJobSucceeded");
            assertThat(get(service, SOLVE + "/jobs/" + damaged)).contains("damaged");
        }
    }

    @Test
    void onlyJobsThatEndedLongAgoAreSweptAway() throws IOException {
        try (FileJobStore store = new FileJobStore(data);
                Housekeeping housekeeping =
                        new Housekeeping(store, jobsIn(store), Duration.ofDays(1), Clock.systemUTC())) {
            JobId waiting = open(store, LAST_WEEK, false);
            JobId recent = open(store, Clock.systemUTC(), true);
            open(store, LAST_WEEK, true);

            housekeeping.sweep();

            assertThat(store.jobs()).containsExactlyInAnyOrder(waiting, recent);
        }
    }

    @Test
    void aPortInUseIsNamed(@TempDir Path otherData) throws IOException {
        try (LocalService service = start(data, 0)) {
            int port = URI.create(service.url()).getPort();

            assertThatThrownBy(() -> start(otherData, port))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("port " + port);
        }
    }

    private static JobId open(FileJobStore store, Clock clock, boolean ended) {
        JobId job = JobId.random();
        Ledger ledger = new Ledger(store, clock);
        ledger.open(job, Submission.of("request.json"));
        if (ended) {
            ledger.end(job, JobStatus.State.CANCELLED, List.of());
        }
        return job;
    }

    private static LocalService start(Path folder, int port) throws IOException {
        return TestService.start(folder, port, Tokens.notRequired(), ONE_MEGABYTE);
    }

    private static String awaitEnd(LocalService service, String job) throws IOException, InterruptedException {
        while (true) {
            String status = get(service, SOLVE + "/jobs/" + job);
            if (!status.contains("esriJobSubmitted") && !status.contains("esriJobExecuting")) {
                return status;
            }
            Thread.sleep(50);
        }
    }

    private static String get(LocalService service, String target) throws IOException {
        return send(service, "GET " + target, "Accept: */*", "");
    }

    private static String send(LocalService service, String methodAndTarget, String headers, String body)
            throws IOException {
        URI url = URI.create(service.url());
        try (Socket socket = new Socket(url.getHost(), url.getPort())) {
            socket.setSoTimeout(30_000);
            String request = "%s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n%s\r\n\r\n%s"
                    .formatted(methodAndTarget, url.getAuthority(), headers, body);
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static Jobs jobsIn(FileJobStore store) {
        Clock clock = Clock.systemUTC();
        return new Jobs(store, new LocalWorkflow(store, RegionShelf.empty(), 1, 1, clock), clock);
    }
}
