package dev.milkrun.roads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Scenery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class SceneryFileTest {
    private static final Geometry NEAR = new GeometryFactory().toGeometry(new Envelope(7.1, 7.2, 43.1, 43.2));
    private static final Geometry FAR = new GeometryFactory().toGeometry(new Envelope(9, 10, 45, 46));
    private static final Scenery.PlaceName VILLAGE =
            new Scenery.PlaceName("Èze", Scenery.Size.VILLAGE, new GeoPoint(7.25, 43.5));
    private static final Scenery.PlaceName CITY =
            new Scenery.PlaceName("Nice", Scenery.Size.CITY, new GeoPoint(7.5, 43.75));
    private static final Envelope BOX = new Envelope(7, 8, 43, 44);

    @TempDir
    Path region;

    @BeforeEach
    void write() throws IOException {
        SceneryFile.write(new Scenery(List.of(FAR, NEAR), List.of(VILLAGE, CITY)), region);
    }

    @Test
    void aBoxGetsWhatLiesInItWithTheLargestPlacesFirst() {
        assertThat(SceneryFile.read(region.resolve(SceneryFile.FOLDER), BOX))
                .isEqualTo(new Scenery(List.of(NEAR), List.of(CITY, VILLAGE)));
    }

    @Test
    void aFileThatIsCutShortAnywhereGivesNone() throws IOException {
        Path file = region.resolve(SceneryFile.FOLDER).resolve("scenery.bin");
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));

            assertThat(SceneryFile.read(file.getParent(), BOX)).isEqualTo(Scenery.NONE);
        }
    }
}
