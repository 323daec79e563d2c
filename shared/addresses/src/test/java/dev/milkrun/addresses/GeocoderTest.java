package dev.milkrun.addresses;

import static dev.milkrun.addresses.DrawnTown.at;
import static dev.milkrun.addresses.DrawnTown.house;
import static dev.milkrun.addresses.DrawnTown.upTo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.MatchLevel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ashford lies at the origin and Brayton 12 km east of it. Each has a High Street. */
class GeocoderTest {
    private static final double BRAYTON = 12_000;

    private static DrawnTown map;

    @BeforeAll
    static void drawTwoTowns(@TempDir Path folder) {
        map = new DrawnTown(folder)
                .in("AB1 2CD", "Ashford")
                .street("High Street", 0, 0, upTo(30))
                .street("Mill Lane", 0, 200, 1, 2, 21, 22)
                .street("Hill Lane", 0, 400, upTo(30))
                .street("Orchard Road", 0, 600)
                .street("West 23rd Street", 0, 800, upTo(30))
                .street("East 23rd Street", 600, 800, upTo(30))
                .street("Park Avenue", 0, 1000, upTo(30))
                .street("Park Avenue South", 600, 1000, upTo(30))
                .street("The Avenue", 0, 1200, upTo(30))
                .street("Victoria Street", 0, 1400, upTo(30))
                .street("John F. Kennedy Drive", 0, 1600, upTo(30))
                .street("West 9th Street", 0, 1800, upTo(30))
                .street("Church Road", 0, 2000, upTo(30))
                .street("Quay Road", 0, 2200, 2, 4, 6, 8, 10)
                .house("Quay Road", "12a", at(120, 2185))
                .house("Quay Road", "12b", at(130, 2185))
                .house("Quay Road", "21-25", at(230, 2215))
                .house("Quay Road", "7", at(380, 2500))
                .in("BR7 8XY", "Brayton")
                .street("High Street", BRAYTON, 0, upTo(38))
                .street("Church Road", BRAYTON, 400)
                .street("Station Road", BRAYTON, 200, upTo(30));
        map.gazetteer.addWay(List.of("Cross Way"), List.of(at(300, -100), at(300, 100)), true, PostalAddress.NONE);
        map.gazetteer.addLandmark(List.of("Rosie's Bakery"), PostalAddress.NONE, at(50, 620));
        map.gazetteer.addLandmark(List.of("Quickmart"), PostalAddress.NONE, at(350, 620));
        map.gazetteer.addLandmark(List.of("Quickmart"), PostalAddress.NONE, at(100, 1420));
        map.indexed();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 High Street, Ashford                     | 12 High Street, AB1 2CD Ashford
            high st 12 brayton                          | High Street 12, BR7 8XY Brayton
            12 High St, br78xy                          | 12 High Street, BR7 8XY Brayton
            12 High St BR7                              | 12 High Street, BR7 8XY Brayton
            12 High Street, Bryaton, United Kingdom     | 12 High Street, BR7 8XY Brayton
            37 High Street                              | 37 High Street, BR7 8XY Brayton
            Flat 3, Rose Court, 12 Victoria Street      | 12 Victoria Street, AB1 2CD Ashford
            3/12 Victoria Street                        | 12 Victoria Street, AB1 2CD Ashford
            12, Victoria St #5                          | 12 Victoria Street, AB1 2CD Ashford
            Acme Ltd, 12 Victoria Street, back door     | 12 Victoria Street, AB1 2CD Ashford
            12 Victoria                                 | 12 Victoria Street, AB1 2CD Ashford
            23 W 23 ST 2nd floor                        | 23 West 23rd Street, AB1 2CD Ashford
            9 e. twenty-third street                    | 9 East 23rd Street, AB1 2CD Ashford
            9 W23rd St                                  | 9 West 23rd Street, AB1 2CD Ashford
            9 23rd Street East                          | 9 East 23rd Street, AB1 2CD Ashford
            5 Park Ave S                                | 5 Park Avenue South, AB1 2CD Ashford
            5 Park Ave                                  | 5 Park Avenue, AB1 2CD Ashford
            5 The Avenue                                | 5 The Avenue, AB1 2CD Ashford
            5 JF Kennedy Dr                             | 5 John F. Kennedy Drive, AB1 2CD Ashford
            12 B Quay Rd                                | 12b Quay Road, AB1 2CD Ashford
            23 Quay Rd                                  | 23 Quay Road, AB1 2CD Ashford
            4-6 Quay Rd                                 | 4 Quay Road, AB1 2CD Ashford
            rosies bakery                               | Rosie's Bakery, Orchard Road
            Quickmart, Victoria St                      | Quickmart, Victoria Street
            """)
    void findsTheHouseWithNoDoubt(String typed, String matched) {
        AddressMatch match = map.find(typed);

        assertThat(match.address()).isEqualTo(matched);
        assertThat(match.level()).isEqualTo(MatchLevel.HOUSE);
        assertThat(match.doubt()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12 Qwzx Street",
                "12 Victoria Road",
                "12 Unknown Avenue",
                "12 Unknown Road, Victoria",
                "12 West 24th Street",
                "12 E 9th St",
                "12 Station Road, Ashford",
                "12 Victoria Street, Mannheim 68159",
                "Rosie's Bakery, 4 Unknown Road",
                "Ashford",
                "12",
                ",,,",
                ""
            })
    void placesNothingThatTheMapLacks(String typed) {
        AddressMatch match = map.find(typed);

        assertThat(match.level()).isEqualTo(MatchLevel.NONE);
        assertThat(match.point()).isNull();
        assertThat(match.doubt()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Orchard Road                   | has no house number
            5 Orchard Road                 | whose numbers the map lacks
            39 Mill Lane                   | at number 22, the nearest
            5 Victoria Street, Faraway     | a town that the map does not have
            5 Upper Victoria Street        | not on the map under that name
            7 Quay Road                    | far from its neighbours
            5 Church Road                  | fits 2 streets
            High Street & Cross Way        | corner
            """)
    void whatIsUnsureIsCalledAStreetAndSaysWhy(String typed, String doubt) {
        AddressMatch match = map.find(typed);

        assertThat(match.level()).isEqualTo(MatchLevel.STREET);
        assertThat(match.doubt()).contains(doubt);
        assertThat(match.candidates().get(0).point()).isEqualTo(match.point());
    }

    @Test
    void numberBetweenKnownOnesIsPutOnItsOwnSideAndNotOnALikeStreetThatHasIt() {
        AddressMatch match = map.find("12 Mill Lane");

        assertThat(match.level()).isEqualTo(MatchLevel.INTERPOLATED);
        assertThat(match.point().metersTo(house(0, 200, 12))).isLessThan(1);
    }

    @Test
    void accessPointIsAtTheCurbOfTheHousesOwnStreet() {
        // Number 29 stands 10 m from Cross Way and 15 m from High Street.
        assertThat(map.find("29 High Street, Ashford").accessPoint().metersTo(at(290, 2)))
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12 High Street", "12 23rd Street", "Quickmart"})
    void addressInSeveralPlacesIsLeftOutWithItsCandidates(String typed) {
        AddressMatch match = map.find(typed);

        assertThat(match.level()).isEqualTo(MatchLevel.NONE);
        assertThat(match.candidates())
                .hasSize(2)
                .allMatch(place -> match.doubt().contains(place.address()));
    }

    @Test
    void depotSettlesWhichOfTwoIsMeantWithAWarning() {
        AddressMatch match = fromDepotAt(at(BRAYTON - 500, 0));

        assertThat(match.address()).endsWith("Brayton");
        assertThat(match.doubt()).contains("nearest to the depot");
    }

    @Test
    void depotBetweenTwoSettlesNothing() {
        assertThat(fromDepotAt(at(BRAYTON / 2 - 1000, 0)).level()).isEqualTo(MatchLevel.NONE);
    }

    private static AddressMatch fromDepotAt(GeoPoint depot) {
        return map.find(new AddressList(List.of(), List.of("12 High Street"), List.of(depot), List.of()))
                .get(0);
    }

    @Test
    void stopsSettleWhichDepotIsMeant() {
        AddressList day = new AddressList(List.of("1 High Street"), List.of("3 Station Road"), List.of(), List.of());

        assertThat(map.find(day).get(0).address()).endsWith("Brayton");
    }

    @Test
    void townThatTheMapDoesNotNameIsAcceptedOnceItsHousesAreAllFound() {
        List<String> sheet = IntStream.rangeClosed(1, 6)
                .mapToObj(number -> number + " Victoria St, Eastside")
                .toList();

        assertThat(map.find(AddressList.of(sheet))).allMatch(match -> match.level() == MatchLevel.HOUSE);
    }

    @Test
    void ofHundredsOfNamesakesTheOneInTheTypedTownIsFound(@TempDir Path folder) {
        DrawnTown country = new DrawnTown(folder);
        for (int village = 0; village < 300; village++) {
            country.in(Integer.toString(10_000 + village), "").street("Hauptstraße", village * 3_000, 0, 1, 2);
        }

        assertThat(country.indexed().find("Hauptstr. 2, 10287").point().metersTo(house(287 * 3_000, 0, 2)))
                .isLessThan(1);
    }
}
