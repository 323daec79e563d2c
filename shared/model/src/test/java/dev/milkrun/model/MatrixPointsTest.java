package dev.milkrun.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatrixPointsTest {
    private final Problem problem = new Problem(
            List.of(new Depot("Yard", "", site(CurbApproach.NO_UTURN), List.of())),
            List.of(
                    Order.named("A").site(site(CurbApproach.LEFT)).build(),
                    Order.named("B").site(site(CurbApproach.NO_UTURN)).build()),
            List.of(),
            List.of(),
            List.of(),
            Penalties.DEFAULT,
            Locating.DEFAULT,
            Units.DEFAULT);

    @Test
    void onlyAPlaceThatForbidsTurningIsPassedInTwoWays() {
        MatrixPoints points = MatrixPoints.directed(problem);

        assertThat(sides(points, 0)).containsExactly(CurbApproach.RIGHT, CurbApproach.LEFT);
        assertThat(sides(points, 1)).containsExactly(CurbApproach.LEFT);
        assertThat(sides(points, 2)).containsExactly(CurbApproach.RIGHT, CurbApproach.LEFT);
    }

    @Test
    void suchADepotKeepsAPointOfItsOwnForStartingAndEnding() {
        MatrixPoints points = MatrixPoints.directed(problem);

        assertThat(points.get(0)).isEqualTo(new MatrixPoints.Point(0, CurbApproach.EITHER));
        assertThat(points.size()).isEqualTo(6);
    }

    @Test
    void aRequestsOwnMatrixHasOnePointForEachPlace() {
        assertThat(MatrixPoints.undirected(problem).size()).isEqualTo(problem.placeCount());
    }

    private static List<CurbApproach> sides(MatrixPoints points, int place) {
        return IntStream.of(points.passing(place))
                .mapToObj(point -> points.get(point).side())
                .toList();
    }

    private static Site site(CurbApproach curb) {
        return new Site(null, ZoneOffset.UTC, curb, null);
    }
}
