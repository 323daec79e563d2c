package dev.milkrun.jobs.store;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.milkrun.model.Barrier;
import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** Teaches Jackson the model's types, so that the model need not know Jackson. */
final class ModelModule extends SimpleModule {
    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(Barrier.BlockingPoint.class),
        @JsonSubTypes.Type(Barrier.CostlyPoint.class),
        @JsonSubTypes.Type(Barrier.BlockingShape.class),
        @JsonSubTypes.Type(Barrier.ScaledArea.class)
    })
    private interface NamedByKind {}

    /** Lines are most of a result, and naming each coordinate would double it. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    private interface Compact {}

    ModelModule() {
        setMixInAnnotation(Barrier.class, NamedByKind.class);
        setMixInAnnotation(GeoPoint.class, Compact.class);
        asText(Instant.class, Instant::toString, Instant::parse);
        asText(Duration.class, Duration::toString, Duration::parse);
        asText(LocalDate.class, LocalDate::toString, LocalDate::parse);
        asText(ZoneId.class, ZoneId::getId, ZoneId::of);
        asText(Geometry.class, shape -> WKBWriter.toHex(new WKBWriter().write(shape)), ModelModule::shapeOf);
    }

    private static Geometry shapeOf(String hex) {
        try {
            return new WKBReader().read(WKBReader.hexToBytes(hex));
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private <T> void asText(Class<T> type, Function<T, String> write, Function<String, T> read) {
        addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                json.writeString(write.apply(value));
            }
        });
        addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
                return read.apply(json.getText());
            }
        });
    }
}
