package dev.milkrun.report;

import dev.milkrun.model.Barrier;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.Scenery;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;

/** What lies under the routes on the map, as the report's scripts read it: see {@code plan.d.ts}. */
final class MapData {
    private final JsonWriter json;
    private final Solution solution;
    private final Problem problem;

    MapData(JsonWriter json, Solution solution) {
        this.json = json;
        this.solution = solution;
        this.problem = solution.problem();
    }

    void write(List<Street> streets, Scenery scenery) {
        MapBounds.of(solution).ifPresent(this::bounds);
        json.key("zones").array(problem.routes(), this::zone);
        json.key("barriers").objects(problem.barriers(), this::barrier);
        writeStreets(json, MapBounds.places(solution), streets);
        json.key("water").objects(scenery.water(), this::shape);
        json.key("placeNames").objects(scenery.names(), place -> {
            json.key("name").text(place.name());
            json.key("size").text(place.size().name().toLowerCase(Locale.ROOT));
            json.key("point").position(place.point());
        });
    }

    static void writeStreets(JsonWriter json, List<GeoPoint> places, List<Street> streets) {
        List<Street> chosen = new BaseMap(places).choose(streets, BaseMap.MOST_POINTS);
        json.key("streets")
                .object(() -> Arrays.stream(Street.Kind.values()).forEach(kind -> streets(json, kind, chosen)));
    }

    private void bounds(Envelope box) {
        List<GeoPoint> corners =
                List.of(new GeoPoint(box.getMinX(), box.getMinY()), new GeoPoint(box.getMaxX(), box.getMaxY()));
        json.key("bounds").array(corners, json::position);
    }

    private void zone(Route route) {
        RouteZone zone = route.zone();
        if (zone != null && route.included()) {
            json.object(() -> {
                json.key("route").text(route.name());
                json.key("hard").flag(zone.hard());
                shape(zone.area());
            });
        }
    }

    private void barrier(Barrier barrier) {
        json.key("name").text(barrier.name().isEmpty() ? "Barrier" : barrier.name());
        if (barrier instanceof Barrier.BlockingPoint closure) {
            json.key("point").position(closure.point());
            effect(true, "Closed");
        } else if (barrier instanceof Barrier.BlockingShape closure) {
            shape(closure.shape());
            effect(true, "Closed");
        } else if (barrier instanceof Barrier.CostlyPoint delay) {
            json.key("point").position(delay.point());
            effect(false, added(delay));
        } else if (barrier instanceof Barrier.ScaledArea area) {
            shape(area.area());
            String time = NumberText.plain(area.timeFactor());
            effect(false, "Time × " + time + ", distance × " + NumberText.plain(area.distanceFactor()));
        }
    }

    private String added(Barrier.CostlyPoint delay) {
        String distance = delay.addedMeters() > 0 ? " and " + problem.units().describeMeters(delay.addedMeters()) : "";
        return "Adds " + Units.describe(delay.addedTime()) + distance;
    }

    private void effect(boolean blocks, String words) {
        json.key("blocks").flag(blocks);
        json.key("effect").text(words);
    }

    private void shape(Geometry shape) {
        List<String> lines = new ArrayList<>();
        shape.apply((GeometryComponentFilter) part -> {
            if (part instanceof LineString line) {
                lines.add(Polyline.encode(Arrays.stream(line.getCoordinates())
                        .map(corner -> new GeoPoint(corner.x, corner.y))
                        .toList()));
            }
        });
        json.key("shape").object(() -> {
            json.key("closed").flag(shape.getDimension() == 2);
            json.key("lines").array(lines, json::text);
        });
    }

    private static void streets(JsonWriter json, Street.Kind kind, List<Street> streets) {
        List<Street> ofKind =
                streets.stream().filter(street -> street.kind() == kind).toList();
        json.key(kind.name().toLowerCase(Locale.ROOT))
                .array(
                        ofKind,
                        street -> json.array(List.of(street.name(), Polyline.encode(street.line())), json::text));
    }
}
