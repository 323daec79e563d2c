package dev.milkrun.graphbuild.address;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.milkrun.addresses.Geocoder;
import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MatchLevel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressIndexerTest {
    /** One street along the equator, inside a town's boundary. Its ways come before its nodes, as in an Overpass export. */
    private static final String MAP = """
            <osm version="0.6">
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="name" v="Mill Lane"/>
              <tag k="alt_name" v="Old Post Road"/></way>
            <way id="2"><nd ref="3"/><nd ref="4"/><tag k="addr:interpolation" v="even"/></way>
            <way id="3"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="5"/><tag k="building" v="yes"/>
              <tag k="addr:housenumber" v="7"/></way>
            <way id="4"><nd ref="10"/><nd ref="11"/><nd ref="12"/><nd ref="10"/></way>
            <node id="1" lon="0" lat="0"/><node id="2" lon="0.01" lat="0"/>
            <node id="3" lon="0.001" lat="-0.0002"><tag k="addr:housenumber" v="2"/><tag k="addr:street" v="Mill Lane"/></node>
            <node id="4" lon="0.009" lat="-0.0002"><tag k="addr:housenumber" v="82"/><tag k="addr:street" v="Mill Ln"/></node>
            <node id="5" lon="0.002" lat="0.0001"/><node id="6" lon="0.0022" lat="0.0001"/><node id="7" lon="0.0022" lat="0.0003"/>
            <node id="8" lon="0.005" lat="0.0002"><tag k="shop" v="bakery"/><tag k="name" v="Crumbs"/></node>
            <node id="9" lon="0.006" lat="0"><tag k="highway" v="bus_stop"/><tag k="name" v="Windmill"/></node>
            <node id="10" lon="-0.02" lat="-0.02"/><node id="11" lon="0.05" lat="-0.02"/><node id="12" lon="0" lat="0.05"/>
            <relation id="1"><member type="way" ref="3" role="house"/><member type="way" ref="1" role="street"/>
              <tag k="type" v="associatedStreet"/><tag k="name" v="Mill Lane"/></relation>
            <relation id="2"><member type="way" ref="4" role="outer"/><tag k="boundary" v="administrative"/>
              <tag k="admin_level" v="8"/><tag k="name" v="Ashford"/></relation>
            </osm>
            """;

    @TempDir
    Path folder;

    private final List<String> progress = new ArrayList<>();

    private AddressMatch find(String address, Path... registers) throws IOException {
        Path map = Files.writeString(folder.resolve("town.osm"), MAP);
        new AddressIndexer(List.of(registers)).write(map, "town", folder, progress::add);
        return Geocoder.find(folder.resolve(Geocoder.FOLDER), AddressList.of(List.of(address)))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            82 Mill Lane      | HOUSE        | 82 Mill Lane, Ashford      | 0.009  | -0.0002
            42 Mill Lane      | INTERPOLATED | 42 Mill Lane, Ashford      | 0.005  | -0.0002
            7 Old Post Road   | HOUSE        | 7 Mill Lane, Ashford       | 0.0021 | 0.0002
            Crumbs, Ashford   | HOUSE        | Crumbs, Mill Lane, Ashford | 0.005  | 0.0002
            """)
    void everyWayOfMappingAnAddressIsRead(String typed, MatchLevel level, String matched, double east, double north)
            throws IOException {
        AddressMatch match = find(typed);

        assertThat(match.address()).isEqualTo(matched);
        assertThat(match.level()).isEqualTo(level);
        assertThat(match.point().metersTo(new GeoPoint(east, north))).isLessThan(1);
    }

    @Test
    void busStopIsNoAddress() throws IOException {
        assertThat(find("Windmill").level()).isEqualTo(MatchLevel.NONE);
    }

    @Test
    void openAddressesRowsJoinTheMapsStreetAndTheRestAreCounted() throws IOException {
        Path csv = Files.writeString(folder.resolve("county.csv"), """
                \ufeffLON,LAT,NUMBER,STREET,UNIT,CITY,DISTRICT,REGION,POSTCODE,ID,HASH
                0.007,0.0002,61,MILL LN,,,,,12345,,a
                5,5,1,FAR RD,,,,,,,b
                0.007,0.0002,,MILL LN,,,,,,,c
                """);

        AddressMatch match = find("61 Mill Lane", csv);

        assertThat(match.address()).isEqualTo("61 Mill Lane, 12345 Ashford");
        assertThat(match.accessPoint()).isNotNull();
        assertThat(progress).anyMatch(line -> line.contains("1 row outside the map, and 1 without"));
    }

    @Test
    void openAddressesGeoJsonIsReadGzipped() throws IOException {
        Path file = folder.resolve("county.geojson.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("""
                    {"type":"Feature","properties":{"number":"3","street":"New Close","city":null},"geometry":{"coordinates":[0.003,0.002]}}
                    """.getBytes(UTF_8));
        }

        assertThat(find("3 New Close", file).point()).isEqualTo(new GeoPoint(0.003, 0.002));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Address;A,1 High St                | is not an OpenAddresses file
            LON,LAT,NUMBER,STREET;50,50,1,Far Road  | adds no address: it has 1 row outside the map
            """)
    void fileThatAddsNothingIsRefused(String lines, String words) throws IOException {
        Path csv = Files.writeString(folder.resolve("other.csv"), lines.replace(';', '\n'));

        assertThatThrownBy(() -> find("", csv))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
