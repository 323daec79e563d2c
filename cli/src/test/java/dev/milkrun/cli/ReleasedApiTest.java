package dev.milkrun.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Programs written against a release keep working. {@code released-api.txt} lists each class that was promised, with its
 * members indented below it. A release adds to the list, and nothing is ever taken from it.
 */
class ReleasedApiTest {
    @Test
    void everyPromisedClassAndMemberIsStillPublic() throws IOException, ClassNotFoundException {
        List<String> gone = new ArrayList<>();
        String owner = "";
        Set<String> members = Set.of();
        for (String line : promised()) {
            if (!line.startsWith(" ")) {
                owner = line;
                Class<?> type = Class.forName(owner, false, getClass().getClassLoader());
                assertThat(type).isPublic();
                members = signatures(type).collect(Collectors.toSet());
            } else if (!members.contains(line.strip())) {
                gone.add(owner + ":" + line);
            }
        }

        assertThat(gone).isEmpty();
    }

    private List<String> promised() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("released-api.txt")) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(type.getConstructors(), type.getMethods(), type.getFields())
                .<Member>flatMap(Arrays::stream)
                .map(ReleasedApiTest::signature);
    }

    private static String signature(Member member) {
        String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return prefix + field.getType().getSimpleName() + " " + field.getName();
        }
        String name = member instanceof Method method
                ? method.getReturnType().getSimpleName() + " " + method.getName()
                : "new";
        return Arrays.stream(((Executable) member).getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", prefix + name + "(", ")"));
    }
}
