package dev.milkrun.functions;

import dev.milkrun.jobs.api.HttpApi;
import jakarta.inject.Inject;
import java.time.Instant;

/** Serves the API on the routes that start work. */
public class SubmitHandler extends Handler<GatewayEvent> {
    @Inject
    HttpApi api;

    public SubmitHandler() {
        super(GatewayEvent.class);
    }

    @Override
    GatewayEvent.Reply handle(GatewayEvent event, Instant deadline) {
        return GatewayEvent.Reply.of(api.handle(event.toRequest()));
    }
}
