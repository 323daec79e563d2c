package dev.milkrun.graphbuild.scenery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Scenery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A coast that runs north, and so has the sea to its east. It is cut off at both ends, as in any extract.
 *
 * <pre>
 *   lake with an island (5-8, 9-12)    Port (13)    | (1-2)    sea, with an island (3, 4, 14)
 * </pre>
 */
class OsmSceneryTest {
    private static final String MAP = """
            <osm version="0.6">
              <node id="1" lon="0.05" lat="0"/><node id="2" lon="0.05" lat="0.1"/>
              <node id="3" lon="0.07" lat="0.04"/><node id="4" lon="0.09" lat="0.04"/>
              <node id="5" lon="0" lat="0"/><node id="6" lon="0.03" lat="0"/>
              <node id="7" lon="0.03" lat="0.03"/><node id="8" lon="0" lat="0.03"/>
              <node id="9" lon="0.01" lat="0.01"/><node id="10" lon="0.02" lat="0.01"/>
              <node id="11" lon="0.02" lat="0.02"/><node id="12" lon="0.01" lat="0.02"/>
              <node id="13" lon="0.04" lat="0.05"><tag k="place" v="town"/><tag k="name" v="São Port"/></node>
              <node id="14" lon="0.08" lat="0.06"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="99"/><tag k="natural" v="coastline"/></way>
              <way id="2"><nd ref="3"/><nd ref="4"/><nd ref="14"/><nd ref="3"/><tag k="natural" v="coastline"/></way>
              <way id="3"><nd ref="5"/><nd ref="6"/><nd ref="7"/></way>
              <way id="4"><nd ref="7"/><nd ref="8"/><nd ref="5"/></way>
              <way id="5"><nd ref="9"/><nd ref="10"/><nd ref="11"/><nd ref="12"/><nd ref="9"/></way>
              <way id="6"><nd ref="8"/><nd ref="13"/><nd ref="7"/><tag k="natural" v="water"/></way>
              <relation id="1">
                <member type="way" ref="3" role="outer"/><member type="way" ref="4" role="outer"/>
                <member type="way" ref="5" role="inner"/><member type="way" ref="98" role="inner"/>
                <tag k="type" v="multipolygon"/><tag k="natural" v="water"/>
              </relation>
            </osm>
            """;

    @ParameterizedTest
    @CsvSource({
        "the sea, 0.06, 0.05, true",
        "the sea far out, 0.4, 0.05, true",
        "the land, 0.04, 0.05, false",
        "the sea's island, 0.08, 0.05, false",
        "the lake, 0.005, 0.005, true",
        "the lake's island, 0.015, 0.015, false",
        "a lake that is cut open, 0.025, 0.035, false"
    })
    void waterIsWhereTheMapHasIt(String place, double east, double north, boolean wet, @TempDir Path folder)
            throws IOException {
        Scenery scenery =
                OsmScenery.read(Files.writeString(folder.resolve("coast.osm"), MAP), new Envelope(0, 0.1, 0, 0.1));

        Geometry point = new GeometryFactory().createPoint(new Coordinate(east, north));
        assertThat(scenery.water().stream().anyMatch(point::intersects))
                .as(place)
                .isEqualTo(wet);
        assertThat(scenery.names())
                .containsExactly(new Scenery.PlaceName("São Port", Scenery.Size.TOWN, new GeoPoint(0.04, 0.05)));
    }
}
