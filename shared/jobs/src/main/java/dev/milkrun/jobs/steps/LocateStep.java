package dev.milkrun.jobs.steps;

import dev.milkrun.esri.Request;
import dev.milkrun.esri.result.LocatedList;
import dev.milkrun.esri.result.OutputOptions;
import dev.milkrun.esri.result.Result;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.report.LocatedFiles;
import dev.milkrun.report.Street;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.RegionManifest;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The whole of a job with {@code locate_only}. It is a job, and no route of the API, because on AWS only the steps'
 * functions can read the regions.
 */
record LocateStep(JobContext context, Ledger ledger, RegionShelf.View map) {
    void run(Request request) {
        LocatedList list = request.locate(map);
        Result noPlan = Result.rejecting(List.of(), List.of(), list.messages(), OutputOptions.EVERYTHING);
        List<String> files =
                ResultFiles.publish(context.folder(), noPlan, false, LocatedFiles.of(list, streetsAround(list)));
        ledger.succeed(context.job(), false, list.messages(), files);
    }

    /** With nothing found at all, the whole region is shown, so that there is a map to put pins on. */
    private List<Street> streetsAround(LocatedList list) {
        if (list.entries().stream().noneMatch(LocatedList.Entry::isDoubtful)) {
            return List.of();
        }
        Region region =
                RegionAddresses.possible(map.regions(), "", list.points()).get(0);
        RegionManifest.Bounds all = region.manifest().bounds();
        return BackgroundStreets.within(
                LocatedFiles.mapBounds(list).orElse(new Envelope(all.west(), all.east(), all.south(), all.north())),
                region);
    }
}
