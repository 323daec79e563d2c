package dev.milkrun.local.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.local.http.RawRequest;
import dev.milkrun.local.template.Permission;
import dev.milkrun.local.template.Template;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A call to AWS, as IAM sees it.
 *
 * @param need the permission that it needs in the first place
 * @param alsoNeeds what a copy or a conditional write needs besides
 */
public record Call(Permission need, List<Permission> alsoNeeds) {
    private static final String S3 = "arn:aws:s3:::";
    private static final Pattern ACCESS_KEY = Pattern.compile("Credential=([^/]+)/");
    private static final Pattern INVOKE = Pattern.compile("/2015-03-31/functions/(?:.*:)?([^:/]+)/invocations");
    private static final Pattern KEY_TO_DELETE = Pattern.compile("<Key>([^<]+)</Key>");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The access key with which moto's state machines call out. A function's key is its name. */
    private static final String WORKFLOW_KEY = "ak";

    static Call of(RawRequest request) throws IOException {
        Matcher key = ACCESS_KEY.matcher(
                request.header("authorization") + request.uri().getQuery());
        String caller = key.find() ? key.group(1) : "anonymous";
        String holder = caller.equals(WORKFLOW_KEY) ? "Workflow" : caller;
        Matcher invoke = INVOKE.matcher(request.uri().getPath());
        if (invoke.matches()) {
            return simple(holder, "lambda:InvokeFunction", Template.arn("lambda", "function:" + invoke.group(1)));
        }
        String target = request.header("x-amz-target");
        if (target.isEmpty()) {
            return toS3(holder, request);
        }
        if (target.equals("AWSEvents.PutEvents")) {
            return simple(holder, "events:PutEvents", Template.arn("events", "event-bus/default"));
        }
        JsonNode body = JSON.readTree(request.body());
        String resource = Stream.of("stateMachineArn", "executionArn", "SecretId")
                .map(field -> body.path(field).asText())
                .collect(Collectors.joining());
        return simple(holder, target.replace("AWSStepFunctions", "states").replace('.', ':'), resource);
    }

    private static Call toS3(String holder, RawRequest request) {
        String object = request.uri().getPath().substring(1);
        if (request.rawQuery().matches("delete=?")) {
            List<Permission> each = KEY_TO_DELETE
                    .matcher(new String(request.body(), UTF_8))
                    .results()
                    .map(key -> new Permission(
                            holder, "s3:DeleteObject", S3 + object.replace("/", "") + "/" + key.group(1)))
                    .toList();
            return new Call(each.get(0), each);
        }
        boolean wholeBucket = object.matches("[^/]*/?");
        String action =
                switch (request.method()) {
                    case "GET", "HEAD" -> wholeBucket ? "s3:ListBucket" : "s3:GetObject";
                    case "PUT", "POST" -> "s3:PutObject";
                    default -> "s3:DeleteObject";
                };
        List<Permission> also = new ArrayList<>();
        String source = URI.create(request.header("x-amz-copy-source")).getPath();
        if (!source.isEmpty()) {
            also.add(new Permission(holder, "s3:GetObject", S3 + source.replaceFirst("^/", "")));
            // S3 asks for these only if the source has tags, which any file of a user's may.
            if (!request.header("x-amz-tagging-directive").equals("REPLACE")) {
                also.add(new Permission(holder, "s3:GetObjectTagging", S3 + source.replaceFirst("^/", "")));
                also.add(new Permission(holder, "s3:PutObjectTagging", S3 + object));
            }
        }
        if (!request.header("if-match").isEmpty()) {
            also.add(new Permission(holder, "s3:GetObject", S3 + object));
        }
        return new Call(new Permission(holder, action, S3 + (wholeBucket ? object.replace("/", "") : object)), also);
    }

    private static Call simple(String holder, String action, String resource) {
        return new Call(new Permission(holder, action, resource), List.of());
    }

    public String caller() {
        return need.holder();
    }

    public boolean isWrite() {
        return need.action().equals("s3:PutObject");
    }

    /** An object's key, for a call to S3. */
    public String key() {
        return need.resource().substring(need.resource().indexOf('/') + 1);
    }

    /** Only a caller who may list the bucket is told that an object is not there. */
    Permission toLearnOfAbsence() {
        return new Permission(caller(), "s3:ListBucket", need.resource().replaceFirst("/.*", ""));
    }
}
