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
import java.time.Instant;

/** A Lambda function. Its event is a record of just the fields that it needs, and Micronaut injects its parts. */
abstract class Handler<E> extends MicronautRequestStreamHandler {
    private static final ObjectMapper JSON = JsonMapper.builder()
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
        JSON.writeValue(reply, handle(JSON.readValue(event, eventType), deadline));
    }

    /** The usual builder makes every bean at once, but a function has the settings for its own parts alone. */
    @Override
    protected final ApplicationContextBuilder newApplicationContextBuilder() {
        return ApplicationContext.builder(Environment.FUNCTION)
                .deduceEnvironment(false)
                .banner(false);
    }
}
