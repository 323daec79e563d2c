package dev.milkrun.local.template;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Evaluates the few of CloudFormation's functions that the template needs: Ref, GetAtt and Sub. */
final class Intrinsics {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]+)}");

    private Intrinsics() {}

    /** The lookup is given a name such as {@code Bucket} or {@code Workflow.Name}. */
    static JsonNode evaluate(Node yaml, UnaryOperator<String> lookup) {
        if (yaml instanceof MappingNode mapping) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            mapping.getValue()
                    .forEach(entry -> object.set(
                            ((ScalarNode) entry.getKeyNode()).getValue(), evaluate(entry.getValueNode(), lookup)));
            return object;
        }
        if (yaml instanceof SequenceNode sequence) {
            ArrayNode array = JsonNodeFactory.instance.arrayNode();
            sequence.getValue().forEach(item -> array.add(evaluate(item, lookup)));
            return array;
        }
        String text = ((ScalarNode) yaml).getValue();
        return TextNode.valueOf(
                switch (yaml.getTag().getValue()) {
                    case "!Ref", "!GetAtt" -> lookup.apply(text);
                    case "!Sub" -> substitute(text, lookup);
                    default -> text;
                });
    }

    static String substitute(String text, UnaryOperator<String> lookup) {
        return PLACEHOLDER.matcher(text).replaceAll(name -> Matcher.quoteReplacement(lookup.apply(name.group(1))));
    }
}
