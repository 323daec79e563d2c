package dev.milkrun.local;

import dev.milkrun.model.InputException;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What infrastructure/local/run starts. The first argument is the project's folder. */
public final class Main {
    private static final String USAGE = """
            Usage: infrastructure/local/run
                       starts the stack on this machine
                   infrastructure/local/run benchmark MAP REQUEST SECONDS [Parameter=value]...
                       takes a request through it; MAP is an OpenStreetMap file or a region's folder""";

    private Main() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path project = Path.of(arguments[0]).toAbsolutePath().normalize();
        List<String> rest = List.of(arguments).subList(1, arguments.length);
        try {
            if (rest.isEmpty()) {
                Backend.run(project);
            } else if (rest.get(0).equals("benchmark")
                    && rest.size() >= 4
                    && rest.get(3).matches("\\d{1,5}")) {
                Benchmark benchmark =
                        new Benchmark(Path.of(rest.get(1)), Path.of(rest.get(2)), Integer.parseInt(rest.get(3)));
                benchmark.run(project, parameters(rest.subList(4, rest.size())));
            } else {
                throw new InputException(USAGE);
            }
        } catch (InputException e) {
            exit(e.getMessage());
        } catch (BindException e) {
            exit("A port is in use. Is the stack running already?");
        }
    }

    private static Map<String, String> parameters(List<String> settings) {
        Map<String, String> parameters = new HashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length != 2) {
                throw new InputException(USAGE);
            }
            parameters.put(parts[0], parts[1]);
        }
        return parameters;
    }

    private static void exit(@Nullable String message) {
        System.err.println(message);
        System.exit(2);
    }
}
