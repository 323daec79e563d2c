package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Maven chooses versions anew for each module, so a library can be tested at one version and packaged at another. The
 * modules that make the two zips are among those compared here.
 */
class LibrariesIT {
    private static final Pattern MODULE = Pattern.compile("<module>(.+)</module>");
    private static final Pattern LIBRARY = Pattern.compile("([\\w.-]+:[\\w.-]+):jar:([\\w.-]+):(?:compile|runtime)");

    private record Use(String library, String version, String module) {}

    @Test
    void everyModuleGetsTheSameVersionOfEachLibrary() throws IOException {
        List<Use> uses = new ArrayList<>();
        Matcher modules = MODULE.matcher(Files.readString(SharedStack.PROJECT.resolve("pom.xml")));
        while (modules.find()) {
            uses.addAll(librariesOf(modules.group(1)));
        }

        Map<String, Map<String, List<String>>> modulesByVersion = uses.stream()
                .collect(Collectors.groupingBy(
                        Use::library,
                        Collectors.groupingBy(Use::version, Collectors.mapping(Use::module, Collectors.toList()))));

        assertThat(modulesByVersion).containsKey("org.apache.commons:commons-compress");
        assertThat(modulesByVersion.entrySet())
                .as("libraries with several versions; give each one in the root pom's dependencyManagement")
                .filteredOn(library -> library.getValue().size() > 1)
                .isEmpty();
    }

    /** A build of only some modules leaves the others without a list. */
    private static List<Use> librariesOf(String module) throws IOException {
        Path list = SharedStack.PROJECT.resolve(module).resolve("target/libraries.txt");
        return LIBRARY.matcher(Files.exists(list) ? Files.readString(list) : "")
                .results()
                .map(line -> new Use(line.group(1), line.group(2), module))
                .toList();
    }
}
