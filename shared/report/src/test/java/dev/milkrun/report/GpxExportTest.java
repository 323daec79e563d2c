package dev.milkrun.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;

class GpxExportTest {
    @Test
    void stopsAreWaypointsAndRoutePointsAndTheStreetsAreATrack() throws Exception {
        assertThat(read("Shop", "concat(count(/gpx/wpt), count(/gpx/rte/rtept), count(/gpx/trk/trkseg/trkpt))"))
                .isEqualTo("333");
        assertThat(read("Shop", "/gpx/wpt[2]/time")).isEqualTo("2027-07-15T07:10:00Z");
    }

    @Test
    void longitudeNearGreenwichHasNoExponent() throws Exception {
        assertThat(read("Shop", "/gpx/wpt[1]/@lon")).isEqualTo("-0.0004");
    }

    @Test
    void markupInANameStaysText() throws Exception {
        assertThat(read("</name>&amp; ]]> 🚚", "/gpx/wpt[2]/name")).isEqualTo("2. </name>&amp; ]]> 🚚");
    }

    @Test
    void charactersThatXmlCannotHoldAreReplaced() throws Exception {
        assertThat(read("a\u0000b\uD800", "/gpx/rte/name")).isEqualTo("a\uFFFDb\uFFFD");
    }

    private static String read(String name, String path) throws Exception {
        byte[] gpx = SamplePlan.file(SamplePlan.named(name), "route-");
        var document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(gpx));
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, document);
    }
}
