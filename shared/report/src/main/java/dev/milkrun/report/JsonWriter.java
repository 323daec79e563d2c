package dev.milkrun.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.milkrun.esri.result.FeatureWriter;
import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON with nesting that follows the code's. It wraps Jackson's streaming writer, which starts in a fraction of
 * the time that an object mapper takes.
 */
final class JsonWriter {
    private static final int WGS84 = 4326;

    private final JsonGenerator generator;

    private interface Step {
        void run() throws IOException;
    }

    private JsonWriter(JsonGenerator generator) {
        this.generator = generator;
    }

    static String write(Consumer<JsonWriter> document) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
            document.accept(new JsonWriter(generator));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    void object(Runnable members) {
        run(generator::writeStartObject);
        members.run();
        run(generator::writeEndObject);
    }

    void array(Runnable elements) {
        run(generator::writeStartArray);
        elements.run();
        run(generator::writeEndArray);
    }

    <T> void array(Iterable<T> items, Consumer<T> element) {
        array(() -> items.forEach(element));
    }

    <T> void objects(Iterable<T> items, Consumer<T> members) {
        array(items, item -> object(() -> members.accept(item)));
    }

    /** Names the next value. */
    JsonWriter key(String name) {
        run(() -> generator.writeFieldName(name));
        return this;
    }

    void text(@Nullable String text) {
        run(() -> generator.writeString(text));
    }

    /** A member that is left out when it is empty. */
    void textIfAny(String name, String text) {
        if (!text.isEmpty()) {
            key(name).text(text);
        }
    }

    void number(double number) {
        run(() -> generator.writeNumber(NumberText.plain(number)));
    }

    void flag(boolean flag) {
        run(() -> generator.writeBoolean(flag));
    }

    /** A GeoJSON feature's {@code geometry} member. */
    void geometry(List<GeoPoint> points) {
        run(() -> new FeatureWriter(generator, WGS84).writeGeoJsonGeometry(points));
    }

    /** Longitude first, as in GeoJSON. */
    void position(GeoPoint point) {
        array(() -> {
            number(point.longitude());
            number(point.latitude());
        });
    }

    /** A member that is left out when it is null. */
    void positionIfAny(String name, @Nullable GeoPoint point) {
        if (point != null) {
            key(name).position(point);
        }
    }

    private static void run(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
