package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.jobs.JobId;
import dev.milkrun.local.lambda.JavaRuntime;
import dev.milkrun.local.lambda.Lambda;
import dev.milkrun.local.template.FunctionSpec;
import dev.milkrun.local.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageIT extends OnTheStack {
    private static final long LARGEST_UNZIPPED = 250L << 20;

    @Test
    void packageFitsInLambda() throws IOException {
        try (ZipFile zip = new ZipFile(
                new Template(SharedStack.PROJECT, Map.of()).functionsZip().toFile())) {
            assertThat(zip.stream().mapToLong(ZipEntry::getSize).sum()).isLessThan(LARGEST_UNZIPPED);
            assertThat(zip.stream().map(ZipEntry::getName)).noneMatch(name -> name.matches(".*(netty|timeshape).*"));
        }
    }

    @Test
    void functionThatLacksTheOptimisingJitWarns(@TempDir Path folder) throws IOException {
        FunctionSpec usual = stack.lambda().function("OptimiseFunction").orElseThrow();
        Map<String, String> variables = new HashMap<>(usual.variables());
        variables.remove("AWS_LAMBDA_EXEC_WRAPPER");
        FunctionSpec unwrapped = new FunctionSpec(
                usual.name(),
                usual.handler(),
                usual.megabytes(),
                usual.timeout(),
                variables,
                false,
                Optional.empty(),
                List.of(),
                List.of());
        JavaRuntime runtime = new JavaRuntime(
                new Template(SharedStack.PROJECT, Map.of()).functionsZip(),
                folder,
                stack.operator()
                        .s3()
                        .serviceClientConfiguration()
                        .endpointOverride()
                        .orElseThrow());

        try (Lambda lambda = new Lambda(List.of(unwrapped), runtime)) {
            lambda.invoke(unwrapped, "{\"jobId\":\"" + JobId.random() + "\"}");
        }

        assertThat(Files.readString(runtime.log())).contains("The optimising JIT is off (TieredStopAtLevel=1)");
    }
}
