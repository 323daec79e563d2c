package dev.milkrun.jobs.steps;

import dev.milkrun.esri.result.OutputOptions;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.Location;
import dev.milkrun.model.Message;
import dev.milkrun.model.Problem;
import dev.milkrun.model.StopStatus;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The request once it has been understood and put on the streets: all that later steps need of it.
 *
 * @param locations for each of the problem's travel modes, of each place; none when the request has its own matrix
 */
record PreparedRequest(
        Problem problem,
        List<List<Location>> locations,
        DrawingOptions drawing,
        OutputOptions output,
        List<Message> warnings) {

    boolean hasOwnMatrix() {
        return locations.isEmpty();
    }

    /** Each place under the first mode that locates it. */
    List<Location> firstLocations() {
        if (hasOwnMatrix()) {
            return Collections.nCopies(problem.placeCount(), Location.GIVEN);
        }
        return IntStream.range(0, problem.placeCount())
                .mapToObj(place -> locations.stream()
                        .map(ofMode -> ofMode.get(place))
                        .filter(location -> location.status() == StopStatus.OK)
                        .findFirst()
                        .orElse(locations.get(0).get(place)))
                .toList();
    }
}
