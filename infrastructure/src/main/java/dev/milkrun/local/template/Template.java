package dev.milkrun.local.template;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.model.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Node;

/** template.yaml, with the names and addresses that its resources have on this machine. */
public final class Template {
    public static final String STACK = "milkrun";
    public static final String ACCOUNT = "123456789012";
    public static final String REGION = "us-east-1";

    private static final Map<String, String> PSEUDO_PARAMETERS = Map.of(
            "AWS::StackName", STACK,
            "AWS::AccountId", ACCOUNT,
            "AWS::Region", REGION,
            "AWS::Partition", "aws",
            "AWS::URLSuffix", "amazonaws.com");

    private final Path project;
    private final Map<String, String> parameters;
    private final JsonNode unevaluated;
    private final JsonNode evaluated;

    /** The parameters replace the template's defaults. */
    public Template(Path project, Map<String, String> parameters) throws IOException {
        this.project = project;
        this.parameters = Map.copyOf(parameters);
        try (Reader text = Files.newBufferedReader(project.resolve("template.yaml"))) {
            Node yaml = new Yaml().compose(text);
            unevaluated = Intrinsics.evaluate(yaml, name -> "${" + name + "}");
            evaluated = Intrinsics.evaluate(yaml, this::valueOf);
        }
        for (String name : parameters.keySet()) {
            if (!unevaluated.path("Parameters").has(name)) {
                throw new InputException("template.yaml has no parameter " + name + ".");
            }
        }
    }

    /** What {@code Ref} or {@code GetAtt} gives. A resource with no local stand-in gives the name that was asked. */
    public String valueOf(String name) {
        JsonNode parameter = unevaluated.path("Parameters").path(name);
        if (parameter.isObject()) {
            return parameters.getOrDefault(name, parameter.path("Default").asText());
        }
        String id = name.replaceFirst("\\..*", "");
        JsonNode resource = unevaluated.path("Resources").path(id);
        String physical = resource.at("/Properties/BucketName")
                .asText(resource.at("/Properties/FunctionName").asText(id));
        physical = Intrinsics.substitute(physical, this::valueOf);
        return switch (resource.path("Type").asText() + name.substring(id.length())) {
            case "AWS::S3::Bucket", "AWS::Serverless::Function", "AWS::Serverless::StateMachine.Name" -> physical;
            case "AWS::Serverless::Function.Arn" -> arn("lambda", "function:" + physical);
            case "AWS::Serverless::StateMachine" -> arn("states", "stateMachine:" + physical);
            default -> PSEUDO_PARAMETERS.getOrDefault(name, name);
        };
    }

    public static String arn(String service, String resource) {
        return "arn:aws:%s:%s:%s:%s".formatted(service, REGION, ACCOUNT, resource);
    }

    public JsonNode properties(String id) {
        return evaluated.path("Resources").path(id).path("Properties");
    }

    /** The resources of the nested stack, with each reference as the name that it refers to. */
    public JsonNode network() throws IOException {
        try (Reader text = Files.newBufferedReader(
                project.resolve(properties("Network").required("Location").asText()))) {
            return Intrinsics.evaluate(
                            new Yaml().compose(text),
                            name -> name.equals("BucketName")
                                    ? valueOf("Bucket")
                                    : PSEUDO_PARAMETERS.getOrDefault(name, name))
                    .required("Resources");
        }
    }

    /** The bucket's prefixes whose uploads a queue is told of. */
    public List<String> prefixesSentTo(String queue) {
        return properties("Bucket")
                .at("/NotificationConfiguration/QueueConfigurations")
                .valueStream()
                .filter(rule -> rule.path("Queue").asText().equals(queue))
                .map(rule -> rule.at("/Filter/S3Key/Rules/0/Value").asText())
                .toList();
    }

    /** All functions share it. */
    public Path functionsZip() {
        return project.resolve(evaluated.findValue("CodeUri").asText());
    }

    public List<FunctionSpec> functions() {
        return evaluated
                .path("Resources")
                .propertyStream()
                .filter(resource -> resource.getValue().path("Type").asText().equals("AWS::Serverless::Function"))
                .map(resource -> FunctionSpec.of(
                        valueOf(resource.getKey()), properties(resource.getKey()), evaluated.at("/Globals/Function")))
                .toList();
    }

    /** The state machine's file as it is deployed. */
    public String workflowDefinition() throws IOException {
        JsonNode workflow = properties("Workflow");
        String definition =
                Files.readString(project.resolve(workflow.path("DefinitionUri").asText()));
        return Intrinsics.substitute(
                definition,
                name -> workflow.path("DefinitionSubstitutions").required(name).asText());
    }

    /** All that the functions and the state machine are allowed. */
    public Set<Permission> permissions() {
        Set<Permission> all = new HashSet<>();
        evaluated.path("Resources").fieldNames().forEachRemaining(id -> {
            String holder = id.equals("Workflow") ? id : valueOf(id);
            for (JsonNode policy : properties(id).path("Policies")) {
                JsonNode document =
                        policy.isTextual() ? properties(policy.asText()).required("PolicyDocument") : policy;
                all.addAll(Permission.allowedBy(document, holder));
            }
            // SAM names a function's role after it.
            for (JsonNode role : properties(id).path("Roles")) {
                String function = valueOf(role.asText().replaceFirst("Role$", ""));
                all.addAll(Permission.allowedBy(properties(id).required("PolicyDocument"), function));
            }
        });
        return all;
    }
}
