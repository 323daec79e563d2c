package dev.milkrun.esri.result;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One used route, with what its rows need from the problem and the drawing. */
public record RouteView(
        Problem problem, Itinerary itinerary, @Nullable RouteDrawing drawing) {
    public static List<RouteView> of(Solution solution) {
        Map<Integer, RouteDrawing> drawings = new HashMap<>();
        solution.drawings().forEach(drawing -> drawings.put(drawing.route(), drawing));
        return solution.plan().itineraries().stream()
                .map(itinerary -> new RouteView(solution.problem(), itinerary, drawings.get(itinerary.route())))
                .toList();
    }

    public Route route() {
        return problem.routes().get(itinerary.route());
    }

    public List<Stop> stops() {
        return itinerary.stops();
    }

    /** Empty for a break or a virtual depot. */
    public Optional<Place> place(int at) {
        Stop stop = stops().get(at);
        if (stop.kind() == Stop.Kind.BREAK || stop.index() == Stop.NONE) {
            return Optional.empty();
        }
        return Optional.of(
                stop.kind() == Stop.Kind.ORDER
                        ? problem.orders().get(stop.index())
                        : problem.depots().get(stop.index()));
    }

    /** A break is on the route's clock, as its window is. An open end is on that of the last place. */
    public ZoneId zone(int at) {
        boolean last = at == stops().size() - 1;
        return place(at)
                .or(() -> IntStream.range(0, stops().size())
                        .mapToObj(step -> place(last ? at - step : step))
                        .flatMap(Optional::stream)
                        .findFirst())
                .map(place -> place.site().zone())
                .orElse(ZoneOffset.UTC);
    }
}
