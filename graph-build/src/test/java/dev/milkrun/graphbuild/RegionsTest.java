package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.Regions;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionsTest {
    private static final Sketch FRANCE = Sketch.grid(Sketch.FRANCE, 3, 3);
    private static final Sketch ENGLAND = Sketch.grid(Sketch.ENGLAND, 3, 3);
    /** Across the Guadiana, where Portugal's clocks are an hour behind Spain's. */
    private static final Sketch BORDER = Sketch.grid(new GeoPoint(-7.44, 37.21), 25, 2);

    private static Regions regions;

    @BeforeAll
    static void build(@TempDir Path folder) {
        RegionBuilder.build(
                BORDER.write(folder.resolve("map.osm")).toString(), folder.resolve("border"), "Guadiana", stage -> {});
        regions = Regions.of(List.of(
                FRANCE.build(folder, "france"),
                ENGLAND.build(folder, "england"),
                Region.open(folder.resolve("border"))));
    }

    private static Regions.Choice choose(String name, GeoPoint... points) {
        return regions.choose(
                new Trip(regions.all().get(0), points).inRegion(name).problem());
    }

    @Test
    void eachBankOfABorderRiverHasItsOwnTimeZone() {
        assertThat(regions.zoneAt(BORDER.at(2, 0))).isEqualTo(ZoneId.of("Europe/Lisbon"));
        assertThat(regions.zoneAt(BORDER.at(20, 1))).isEqualTo(ZoneId.of("Europe/Madrid"));
        assertThat(regions.zoneAt(BORDER.at(400, 30))).isEqualTo(ZoneId.of("Europe/Madrid"));
    }

    @ParameterizedTest
    @CsvSource({"'', england", "Europe, england", "FRANCE, france"})
    void regionIsTheOneNamedOrElseTheOneWithMostOfThePoints(String name, String chosen) {
        assertThat(choose(name, FRANCE.at(1, 1), ENGLAND.at(1, 1), ENGLAND.at(2, 1))
                        .region()
                        .name())
                .isEqualTo(chosen);
    }

    @Test
    void pointsElsewhereAreNamed() {
        List<Message> messages = choose("", FRANCE.at(0, 0), FRANCE.at(1, 1), ENGLAND.at(1, 1), new GeoPoint(48, 2))
                .messages();

        assertThat(messages).hasSize(2);
        assertThat(messages.get(0).text()).contains("Order \"P2\"", "is in the region \"england\"");
        assertThat(messages.get(1).text())
                .contains("Order \"P3\"", "outside every installed region (france, england, Guadiana)");
    }

    @Test
    void unknownRegionIsRefusedWithTheInstalledNames() {
        assertThatThrownBy(() -> choose("Atlantis", FRANCE.at(0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Atlantis", "france, england");
    }
}
