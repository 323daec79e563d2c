package dev.milkrun.functions;

import dev.milkrun.jobs.api.ApiRequest;
import dev.milkrun.jobs.api.HttpApi;
import jakarta.inject.Inject;
import java.time.Instant;

/** Serves the API on all routes but the submit function's. It has no permission to start work. */
public class StatusHandler extends Handler<GatewayEvent> {
    @Inject
    HttpApi api;

    public StatusHandler() {
        super(GatewayEvent.class);
    }

    @Override
    GatewayEvent.Reply handle(GatewayEvent event, Instant deadline) {
        ApiRequest request = event.toRequest();
        return GatewayEvent.Reply.of(SubmitRoutes.redirect(request).orElseGet(() -> api.handle(request)));
    }
}
