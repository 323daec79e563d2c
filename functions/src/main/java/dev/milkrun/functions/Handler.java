package dev.milkrun.functions;

import com.amazonaws.services.lambda.runtime.Context;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.ApplicationContextBuilder;
import io.micronaut.context.env.Environment;
import io.micronaut.function.aws.MicronautRequestStreamHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** A Lambda function. Its event is a record of just the fields that it needs, and Micronaut injects its parts. */
abstract class Handler<E> extends MicronautRequestStreamHandler {
    static final ObjectMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
            .build();

    private final Class<E> eventType;

    Handler(Class<E> eventType) {
        this.eventType = eventType;
    }

    /** Returns the function's reply. Lambda ends the process at the deadline. */
    abstract Object handle(E event, Instant deadline);

    @Override
    public final void handleRequest(InputStream event, OutputStream reply, Context context) throws IOException {
        Instant deadline = Instant.now().plusMillis(context.getRemainingTimeInMillis());
        Instant began = Instant.now();
        MDC.clear();
        MDC.put("requestId", context.getAwsRequestId());
        logAs(getClass().getSimpleName().replace("Handler", ""));
        try {
            JSON.writeValue(reply, handle(JSON.readValue(event, eventType), deadline));
        } catch (RuntimeException fault) {
            // The caller tries again, and logs an error if that fails too. Lambda's own report would not name the job.
            LoggerFactory.getLogger(Handler.class).warn("The invocation failed", fault);
            throw fault;
        } finally {
            finished(Duration.between(began, Instant.now()), context);
        }
    }

    /** Called after each invocation, however it went. */
    void finished(Duration took, Context context) {}

    /** Files this invocation's log lines and metrics under a name, such as "Prepare". */
    static void logAs(String name) {
        MDC.put("function", name);
    }

    /** The usual builder makes every bean at once, but a function has the settings for its own parts alone. */
    @Override
    protected final ApplicationContextBuilder newApplicationContextBuilder() {
        return ApplicationContext.builder(Environment.FUNCTION)
                .deduceEnvironment(false)
                .banner(false);
    }
}
