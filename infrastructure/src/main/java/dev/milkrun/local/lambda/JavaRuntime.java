package dev.milkrun.local.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.api.client.AWSLambda;
import com.amazonaws.services.lambda.runtime.serialization.PojoSerializer;
import dev.milkrun.local.template.FunctionSpec;
import dev.milkrun.local.template.Template;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import software.amazon.awssdk.utilslite.SdkInternalThreadLocal;

/** Starts a function's process as Lambda does: AWS's runtime client, in the unpacked zip, with Lambda's JVM flags. */
public final class JavaRuntime {
    private static final String NATIVE_CLIENT =
            "com.amazonaws.services.lambda.runtime.api.client.runtimeapi.NativeClient.JNI";
    private static final int HEAP_PERCENT = 85;

    private final Path task;
    private final Path nativeClient;
    private final Path fileSystem;
    private final Path log;
    private final URI aws;

    /** All that the functions read and write on disk goes in the folder. */
    public JavaRuntime(Path zip, Path folder, URI aws) throws IOException {
        this.task = folder.resolve("task");
        this.nativeClient = folder.resolve("runtime-client.so");
        this.fileSystem = Files.createDirectories(folder.resolve("efs"));
        this.log = folder.resolve("functions.log");
        this.aws = aws;
        unpack(zip);
        unpackNativeClient();
    }

    /** The runtime client has a native part, which AWS builds for Linux alone. */
    public static boolean runsHere() {
        return System.getProperty("os.name").equals("Linux");
    }

    public Path fileSystem() {
        return fileSystem;
    }

    public Path log() {
        return log;
    }

    private void unpack(Path zip) throws IOException {
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            for (ZipEntry entry :
                    archive.stream().filter(entry -> !entry.isDirectory()).toList()) {
                Path file = task.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(archive.getInputStream(entry), file);
                file.toFile().setExecutable(entry.getName().startsWith("bin/"));
            }
        }
    }

    /** Left to itself, every process would unpack it to the same file, under the feet of the others. */
    private void unpackNativeClient() throws IOException {
        String processor = System.getProperty("os.arch").equals("aarch64") ? "aarch_64" : "x86_64";
        try (InputStream in =
                AWSLambda.class.getResourceAsStream("/jni/libaws-lambda-jni.linux-" + processor + ".so")) {
            Files.copy(in, nativeClient);
        }
    }

    Process start(FunctionSpec function, URI runtimeApi) throws IOException {
        Map<String, String> variables = variables(function, runtimeApi);
        List<String> command = new ArrayList<>();
        Optional.ofNullable(variables.get("AWS_LAMBDA_EXEC_WRAPPER")).ifPresent(command::add);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxHeapSize=" + function.megabytes() * HEAP_PERCENT / 100 + "m",
                "-XX:+UseSerialGC",
                "-XX:+TieredCompilation",
                "-XX:TieredStopAtLevel=1",
                "-D" + NATIVE_CLIENT + "=" + nativeClient,
                "-cp",
                classPath(),
                AWSLambda.class.getName(),
                function.handler()));
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(task.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        process.environment().clear();
        process.environment().putAll(variables);
        return process.start();
    }

    private Map<String, String> variables(FunctionSpec function, URI runtimeApi) {
        Map<String, String> variables = new HashMap<>(function.variables());
        variables.replaceAll((name, value) -> function.mount().equals(Optional.of(value))
                ? fileSystem.toString()
                : value.replace("/var/task", task.toString()));
        variables.replace("LOCAL_ENDPOINT", aws.toString());
        variables.putAll(Map.of(
                "AWS_LAMBDA_RUNTIME_API", runtimeApi.getAuthority(),
                "AWS_LAMBDA_FUNCTION_NAME", function.name(),
                "AWS_LAMBDA_FUNCTION_MEMORY_SIZE", String.valueOf(function.megabytes()),
                "AWS_REGION", Template.REGION,
                "AWS_EC2_METADATA_DISABLED", "true",
                "AWS_CONFIG_FILE", "/dev/null",
                "AWS_SHARED_CREDENTIALS_FILE", "/dev/null",
                "LANG", "C.UTF-8",
                "TZ", "UTC"));
        return variables;
    }

    /** The runtime client and its libraries. It finds the function's own classes in the working directory. */
    private static String classPath() {
        return Stream.of(AWSLambda.class, Context.class, PojoSerializer.class, SdkInternalThreadLocal.class)
                .map(JavaRuntime::jarOf)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String jarOf(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
