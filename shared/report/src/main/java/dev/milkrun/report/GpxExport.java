package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.model.GeoPoint;
import java.text.Normalizer;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;

/** A route for a navigation app, in GPX 1.1: a waypoint for each stop, a route through them and the track driven. */
final class GpxExport {
    static final Pattern FILE_NAME = Pattern.compile("route-\\d{2,}(-\\w+)?\\.gpx");

    private static final int LONGEST_NAME = 40;

    private final StringBuilder xml = new StringBuilder();

    private final Details details;

    private GpxExport(Details details) {
        this.details = details;
    }

    /** The number keeps apart names that differ only in what a file name cannot hold. */
    static String fileName(DriverRoute tour) {
        String plain = Normalizer.normalize(tour.route().name(), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", " ")
                .strip();
        String name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replace(' ', '_');
        return String.format(Locale.ROOT, "route-%02d%s.gpx", tour.number(), name.isEmpty() ? "" : "-" + name);
    }

    static byte[] write(DriverRoute tour, Details details) {
        return new GpxExport(details).document(tour).getBytes(UTF_8);
    }

    private String document(DriverRoute tour) {
        xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<gpx version=\"1.1\" creator=\"milkrun\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
        tour.calls().forEach(call -> stop("wpt", call));
        xml.append("<rte>");
        text("name", tour.route().name());
        xml.append('\n');
        tour.calls().forEach(call -> stop("rtept", call));
        xml.append("</rte>\n");
        if (!tour.path().isEmpty()) {
            track(tour);
        }
        return xml.append("</gpx>\n").toString();
    }

    private void stop(String tag, DriverRoute.Call call) {
        GeoPoint point = call.point();
        if (point == null) {
            return;
        }
        begin(tag, point);
        xml.append('>');
        text("time", call.stop().arrival().truncatedTo(ChronoUnit.SECONDS).toString());
        text("name", call.sequence() + ". " + call.name());
        details.placeOf(call).stream()
                .mapToObj(details::text)
                .filter(text -> !text.isEmpty())
                .forEach(text -> text("desc", text));
        text("type", call.stop().kind().name().toLowerCase(Locale.ROOT));
        xml.append("</").append(tag).append(">\n");
    }

    private void track(DriverRoute tour) {
        xml.append("<trk>");
        text("name", tour.route().name());
        xml.append("<trkseg>\n");
        for (GeoPoint point : tour.path()) {
            begin("trkpt", point);
            xml.append("/>\n");
        }
        xml.append("</trkseg></trk>\n");
    }

    private void begin(String tag, GeoPoint point) {
        xml.append('<').append(tag);
        xml.append(" lat=\"").append(NumberText.plain(point.latitude()));
        xml.append("\" lon=\"").append(NumberText.plain(point.longitude())).append('"');
    }

    private void text(String tag, String text) {
        xml.append('<').append(tag).append('>');
        xml.append(Markup.escape(text));
        xml.append("</").append(tag).append('>');
    }
}
