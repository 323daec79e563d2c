package dev.milkrun.local.template;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/**
 * An action on a resource: one that a policy allows, or one that a call needs.
 *
 * @param holder a function's name, or {@code Workflow}
 * @param resource in a policy, it may end in an asterisk
 */
public record Permission(String holder, String action, String resource) {
    /** What a policy's statements allow. One that denies grants nothing. */
    public static List<Permission> allowedBy(JsonNode policy, String holder) {
        return policy.required("Statement")
                .valueStream()
                .filter(statement -> statement.required("Effect").asText().equals("Allow"))
                .flatMap(statement -> in(statement, holder).stream())
                .toList();
    }

    private static List<Permission> in(JsonNode statement, String holder) {
        return oneOrMany(statement.required("Action"))
                .flatMap(action -> oneOrMany(statement.required("Resource"))
                        .map(resource -> new Permission(holder, action, resource)))
                .toList();
    }

    private static Stream<String> oneOrMany(JsonNode value) {
        return (value.isArray() ? value.valueStream() : Stream.of(value)).map(JsonNode::asText);
    }

    public boolean covers(Permission need) {
        return holder.equals(need.holder)
                && action.equals(need.action)
                && (resource.endsWith("*")
                        ? need.resource.startsWith(resource.substring(0, resource.length() - 1))
                        : resource.equals(need.resource));
    }
}
