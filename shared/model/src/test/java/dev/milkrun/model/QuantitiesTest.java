package dev.milkrun.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QuantitiesTest {
    @Test
    void decimalsAreExact() {
        assertThat(Quantities.of(0.1).plus(Quantities.of(0.2))).isEqualTo(Quantities.of(0.3));
    }

    @Test
    void aMissingDimensionIsZero() {
        assertThat(Quantities.of(5, 0).fitsIn(Quantities.of(5))).isTrue();
        assertThat(Quantities.of(5, 1).fitsIn(Quantities.of(5))).isFalse();
        assertThat(Quantities.of(5).minus(Quantities.of(5, 0)).allZero()).isTrue();
    }

    @Test
    void theyAreWrittenWithoutExponentsOrTrailingZeros() {
        assertThat(Quantities.of(2000, 0.50, 1e-7)).hasToString("2000 0.5 0.0000001");
    }
}
