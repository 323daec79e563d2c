package dev.milkrun.esri;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A small valid request, in which a test changes one thing. Rows are written as loose JSON. */
final class Day {
    static final ZoneId PARIS = ZoneId.of("Europe/Paris");
    static final Clock CLOCK = Clock.fixed(Instant.parse("2027-01-14T23:30:00Z"), ZoneOffset.UTC);

    /** France, and Portugal west of Greenwich. */
    static final Atlas ATLAS = new Atlas() {
        @Override
        public List<ZoneId> zonesOf(String analysisRegion, List<GeoPoint> points) {
            return points.stream()
                    .map(point -> point.longitude() < 0 ? ZoneId.of("Europe/Lisbon") : PARIS)
                    .toList();
        }

        @Override
        public boolean covers(GeoPoint point) {
            return Math.abs(point.longitude()) < 10 && point.latitude() > 40;
        }
    };

    static final String SQUARE = "geometry: {rings: [[[7,43],[7,44],[8,44],[8,43],[7,43]]]}";
    static final String HERE = "geometry: {x: 7.42, y: 43.73}";

    private final Map<String, String> form = new LinkedHashMap<>();

    Day() {
        with("default_date", "2027-01-15").orders("").depot("").route("");
    }

    Day with(String parameter, String value) {
        form.put(parameter, value);
        return this;
    }

    Day table(String name, String... rows) {
        return with(name, Arrays.stream(rows).map(row -> "{" + row + "}").collect(Collectors.joining(",", "[", "]")));
    }

    /** Mill, Farm and Inn, as many as there are arguments, with these further fields. */
    Day orders(String... fields) {
        List<String> names = List.of("Mill", "Farm", "Inn");
        return table(
                "orders",
                IntStream.range(0, fields.length)
                        .mapToObj(at -> "Name: '%s', %s, %s".formatted(names.get(at), HERE, fields[at]))
                        .toArray(String[]::new));
    }

    Day depot(String fields) {
        return table("depots", "Name: 'Port', " + HERE + ", " + fields);
    }

    Day route(String fields) {
        return table("routes", "Name: 'Van', StartDepotName: 'Port', " + fields);
    }

    Day breaks(String... fields) {
        return table(
                "breaks",
                Arrays.stream(fields)
                        .map(more -> "RouteName: 'Van', ServiceTime: 30, " + more)
                        .toArray(String[]::new));
    }

    Request request() {
        return Request.ofForm(form);
    }

    Reading.Valid valid() {
        return valid(request());
    }

    Problem problem() {
        return valid().problem();
    }

    Order order() {
        return problem().orders().get(0);
    }

    Route van() {
        return problem().routes().get(0);
    }

    List<String> warnings() {
        return descriptions(valid().warnings());
    }

    List<String> faults() {
        return faults(request());
    }

    String refusal() {
        return refusal(this::request);
    }

    static Reading read(Request request) {
        return request.interpret(Tool.SOLVE, ATLAS, CLOCK);
    }

    static Reading.Valid valid(Request request) {
        Reading reading = read(request);
        if (reading instanceof Reading.Invalid invalid) {
            throw new AssertionError(descriptions(invalid.result().messages()));
        }
        return (Reading.Valid) reading;
    }

    static List<String> faults(Request request) {
        Reading reading = read(request);
        assertThat(reading).isInstanceOf(Reading.Invalid.class);
        return descriptions(((Reading.Invalid) reading)
                .result().messages().stream()
                        .filter(message -> message.level() != Message.Level.INFO)
                        .toList());
    }

    static String refusal(Supplier<Request> request) {
        try {
            throw new AssertionError("Not refused: " + read(request.get()));
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    static List<String> descriptions(List<Message> messages) {
        return messages.stream().map(Message::description).toList();
    }

    /** A clock time in Paris on the default date. */
    static Instant at(String time) {
        return LocalDate.of(2027, 1, 15)
                .atTime(LocalTime.parse(time))
                .atZone(PARIS)
                .toInstant();
    }

    /** Something that writes itself. */
    interface Written {
        void writeTo(OutputStream out) throws IOException;
    }

    static byte[] bytes(Written content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Parsed strictly, by a reader that is not ours. */
    static JsonNode json(byte[] content) {
        try {
            return new ObjectMapper().readTree(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] zip(Map<String, byte[]> files) {
        return bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                    ZipEntry entry = new ZipEntry(file.getKey());
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    zip.write(file.getValue());
                }
            }
        });
    }
}
