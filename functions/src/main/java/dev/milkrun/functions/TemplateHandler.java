package dev.milkrun.functions;

import dev.milkrun.functions.regions.RegionVolume;
import dev.milkrun.jobs.api.ApiResponse;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.steps.RegionTemplate;
import jakarta.inject.Inject;
import java.time.Instant;

/** Serves the template workbook. Its sample day comes from a region, which the API's other functions cannot read. */
public class TemplateHandler extends Handler<GatewayEvent> {
    @Inject
    RegionVolume volume;

    private final RegionShelf shelf = new RegionShelf(() -> volume.currentDirectories());

    public TemplateHandler() {
        super(GatewayEvent.class);
    }

    @Override
    GatewayEvent.Reply handle(GatewayEvent event, Instant deadline) {
        return GatewayEvent.Reply.of(ApiResponse.file(RegionTemplate.of(shelf)));
    }
}
