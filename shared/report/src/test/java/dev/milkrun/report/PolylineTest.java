package dev.milkrun.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.GeoPoint;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolylineTest {
    @Test
    void encodesTheExampleThatDefinesTheFormat() {
        var line = List.of(new GeoPoint(-120.2, 38.5), new GeoPoint(-120.95, 40.7), new GeoPoint(-126.453, 43.252));

        assertThat(Polyline.encode(line)).isEqualTo("_p~iF~ps|U_ulLnnqC_mqNvxq`@");
    }
}
