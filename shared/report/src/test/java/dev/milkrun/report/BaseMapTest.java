package dev.milkrun.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.GeoPoint;
import java.util.List;
import org.junit.jupiter.api.Test;

class BaseMapTest {
    private static final GeoPoint A = new GeoPoint(7, 43);
    private static final GeoPoint B = new GeoPoint(7.001, 43);
    private static final GeoPoint C = new GeoPoint(7.001, 43.001);
    private static final GeoPoint FAR = new GeoPoint(8, 43);

    private final BaseMap map = new BaseMap(List.of(A));

    @Test
    void piecesOfOneStreetAreJoinedInAnyOrder() {
        var pieces = List.of(local("High Street", B, C), local("Mill Lane", B, FAR), local("High Street", A, B));

        assertThat(map.choose(pieces, 100))
                .containsExactlyInAnyOrder(local("High Street", A, B, C), local("Mill Lane", B, FAR));
    }

    @Test
    void ringIsKeptWhole() {
        assertThat(map.choose(List.of(local("Ring", A, B), local("Ring", B, C), local("Ring", C, A)), 100))
                .containsExactly(local("Ring", A, B, C, A));
    }

    @Test
    void whenRoomIsShortSmallStreetsFarFromEveryStopGoFirst() {
        Street motorway = new Street(Street.Kind.MOTORWAY, "A8", List.of(FAR, C));
        var streets = List.of(local("Far", FAR, C), local("Near", A, B), motorway);

        assertThat(map.choose(streets, 6)).hasSize(3);
        assertThat(map.choose(streets, 5)).containsExactly(motorway, local("Near", A, B));
    }

    private static Street local(String name, GeoPoint... line) {
        return new Street(Street.Kind.LOCAL, name, List.of(line));
    }
}
