package dev.milkrun.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;

/** A client of the stack's API, with its token. */
final class ApiClient {
    static final String TASK = "/arcgis/rest/services/World/VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem";

    private static final Set<String> FINAL =
            Set.of("esriJobSucceeded", "esriJobFailed", "esriJobCancelled", "esriJobTimedOut");

    private final ObjectMapper json = new ObjectMapper();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final URI api;
    private final String token;

    ApiClient(URI api, String token) {
        this.api = api;
        this.token = token;
    }

    HttpResponse<byte[]> send(String method, String path, String contentType, byte[] body)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(api.resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .header("Content-Type", contentType);
        if (!token.isEmpty()) {
            request.header("X-Esri-Authorization", "Bearer " + token);
        }
        return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    HttpResponse<byte[]> download(String path) throws IOException, InterruptedException {
        return send("GET", path, "text/plain", new byte[0]);
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return json.readTree(download(path).body());
    }

    /** Sends the fields of a JSON object as a form. */
    JsonNode post(String path, JsonNode fields) throws IOException, InterruptedException {
        String form = fields.propertyStream()
                .map(field -> field.getKey() + "="
                        + URLEncoder.encode(
                                field.getValue().isValueNode()
                                        ? field.getValue().asText()
                                        : field.getValue().toString(),
                                UTF_8))
                .collect(Collectors.joining("&", "f=json&", ""));
        return json.readTree(send("POST", path, "application/x-www-form-urlencoded", form.getBytes(UTF_8))
                .body());
    }

    JsonNode post(String path) throws IOException, InterruptedException {
        return post(path, json.createObjectNode());
    }

    /** Submits a file of any size as the page does: straight to the bucket, by a signed link. Returns the job's id. */
    String upload(String name, byte[] file, int seconds) throws IOException, InterruptedException {
        JsonNode link = post("/upload/link");
        String jobId = link.required("jobId").asText();
        send("PUT", link.required("url").asText(), "application/octet-stream", file);
        String query = "?name=%s&time_limit=%d&jobId=%s".formatted(URLEncoder.encode(name, UTF_8), seconds, jobId);
        return json.readTree(send("POST", "/upload" + query, "application/octet-stream", new byte[0])
                        .body())
                .required("jobId")
                .asText();
    }

    JsonNode status(String jobId) throws IOException, InterruptedException {
        return get(TASK + "/jobs/" + jobId + "?f=json");
    }

    /** Polls until the job has a final status, and returns that. */
    JsonNode awaitEnd(String jobId, Duration pause) throws IOException, InterruptedException {
        JsonNode status = status(jobId);
        while (!FINAL.contains(status.path("jobStatus").asText())) {
            Thread.sleep(pause.toMillis());
            status = status(jobId);
        }
        return status;
    }
}
