package dev.milkrun.jobs.steps;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.model.InputException;
import dev.milkrun.report.OutputFile;
import dev.milkrun.roads.Region;
import java.util.List;

/** The names of the installed regions, as the JSON that the home page reads. */
public final class RegionNames {
    public static final String FILE_NAME = "regions.json";

    private RegionNames() {}

    /** The shelf is looked at each time that the content is asked for. */
    public static OutputFile of(RegionShelf shelf) {
        return new OutputFile(FILE_NAME, () -> {
            ObjectNode json = JsonOutput.object();
            ArrayNode regions = json.putArray("regions");
            installed(shelf).forEach(region -> regions.addObject().put("name", region.name()));
            return JsonOutput.bytes(json, false);
        });
    }

    private static List<Region> installed(RegionShelf shelf) {
        try {
            return shelf.view().regions().all();
        } catch (InputException noUsableRegion) {
            return List.of();
        }
    }
}
