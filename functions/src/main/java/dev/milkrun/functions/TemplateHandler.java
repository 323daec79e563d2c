package dev.milkrun.functions;

import dev.milkrun.functions.regions.RegionVolume;
import dev.milkrun.jobs.api.ApiResponse;
import dev.milkrun.jobs.steps.RegionNames;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.jobs.steps.RegionTemplate;
import jakarta.inject.Inject;
import java.time.Instant;

/** Serves the template workbook and the regions' names. The API's other functions cannot read the regions. */
public class TemplateHandler extends Handler<GatewayEvent> {
    @Inject
    RegionVolume volume;

    private final RegionShelf shelf = new RegionShelf(() -> volume.currentDirectories());

    public TemplateHandler() {
        super(GatewayEvent.class);
    }

    @Override
    GatewayEvent.Reply handle(GatewayEvent event, Instant deadline) {
        boolean wantsNames = event.toRequest().rawPath().endsWith(RegionNames.FILE_NAME);
        return GatewayEvent.Reply.of(ApiResponse.file(wantsNames ? RegionNames.of(shelf) : RegionTemplate.of(shelf)));
    }
}
