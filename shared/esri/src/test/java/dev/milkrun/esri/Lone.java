package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.esri.table.SheetPreview;
import dev.milkrun.model.Message;
import dev.milkrun.model.Order;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A lone list of stops, read with a depot and whatever other parameters a test gives. */
final class Lone {
    private Lone() {}

    static Request file(String name, byte[] content, String... namesAndValues) {
        Map<String, String> parameters = new HashMap<>(Map.of("depot", "43.734,7.4212"));
        for (int at = 0; at < namesAndValues.length; at += 2) {
            parameters.put(namesAndValues[at], namesAndValues[at + 1]);
        }
        return Request.read(name, content, parameters);
    }

    static Request csv(String text, String... namesAndValues) {
        return file("Monday.csv", text.getBytes(UTF_8), namesAndValues);
    }

    /** One stop at a fixed place, with these further headers and cells, parted by bars. */
    static Request stop(String headers, String cells, String... namesAndValues) {
        return csv("Name|Lat|Lon|" + headers + "\nMill|43.73|7.42|" + cells + "\n", namesAndValues);
    }

    static List<Order> orders(Request request) {
        return Day.valid(request).problem().orders();
    }

    static List<String> warnings(Request request) {
        return said(request, Message.Level.WARNING);
    }

    static List<String> said(Request request, Message.Level level) {
        return Day.valid(request).warnings().stream()
                .filter(message -> message.level() == level)
                .map(Message::text)
                .toList();
    }

    /** What each column is read as, with spaces between. */
    static String fields(Request request) {
        return request.preview().orders().columns().stream()
                .map(SheetPreview.Column::field)
                .collect(Collectors.joining(" "));
    }
}
