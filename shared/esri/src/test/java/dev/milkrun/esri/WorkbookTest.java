package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.TimeWindow;
import java.io.InputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files named office are one workbook, as LibreOffice saves it in three formats. Its sheets are Last week (hidden),
 * Monday, Tuesday and Blank. Monday has a title, a header of two rows, a window merged down two rows, formulas, a hidden
 * row, a comment, and numbers formatted as ORD-0042 and 00123.
 */
class WorkbookTest {
    private static Request office(String format, String... parameters) {
        return Lone.file("office." + format, resource("office." + format), parameters);
    }

    static byte[] resource(String name) {
        return Day.bytes(out -> {
            try (InputStream in = WorkbookTest.class.getResourceAsStream(name)) {
                in.transferTo(out);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void everyFormatIsReadAsItsUserSeesIt(String format) {
        Reading.Valid valid = Day.valid(office(format));

        assertThat(valid.problem().orders())
                .extracting(Order::name, Order::delivery, Order::description, Order::windows)
                .containsExactly(
                        tuple("ORD-0042", Quantities.of(1200.5), "Back\ndoor", window(at("14:00"), at("15:00"))),
                        tuple("ORD-0043", Quantities.NONE, "", window(at("14:00"), at("15:00"))),
                        tuple("ORD-0045", Quantities.of(8), "", window(null, at("23:59:59"))));
        assertThat(valid.problem().orders().get(0).site().point()).isEqualTo(new GeoPoint(7.4275, 43.7396));
        assertThat(valid.output().carried().of(1).texts()).containsExactly("Back\ndoor", "00123");
    }

    private static List<TimeWindow> window(Instant opens, Instant closes) {
        return List.of(new TimeWindow(opens, closes, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void allThatIsPassedOverIsMentioned(String format) {
        assertThat(Lone.warnings(office(format)))
                .satisfiesExactlyInAnyOrder(
                        text -> assertThat(text).contains("office." + format, "\"Monday\"", "filtered out", "row 6"),
                        text -> assertThat(text).contains("merged", "under D, E"),
                        text -> assertThat(text).contains("\"Tuesday\" is not read"),
                        text -> assertThat(text).contains("\"Last week\" is hidden"));
    }

    @Test
    void anotherSheetCanBeAskedFor() {
        assertThat(office("xlsx").preview().orders().sheets()).containsExactly("Monday", "Tuesday");
        assertThat(Lone.orders(office("xlsx", "sheet", "tuesday")))
                .extracting(Order::name)
                .containsExactly("Later");
        assertThat(Day.refusal(() -> office("xlsx", "sheet", "Friday")))
                .contains("no sheet named \"Friday\"", "\"Monday\"");
    }

    /** A strict workbook with no styles and no cell addresses, whose only sheet is called Route. */
    private static Request bare(String header, String cell) {
        String strict = "http://purl.oclc.org/ooxml/";
        String links = "<Relationships><Relationship Id='a' Type='" + strict
                + "officeDocument/relationships/%s' Target='%s'/></Relationships>";
        String text = "<x:c t='inlineStr'><x:is><x:t>%s</x:t></x:is></x:c>";
        String namespaces =
                "xmlns:x='" + strict + "spreadsheetml/main' xmlns:r='" + strict + "officeDocument/relationships'";
        Map<String, byte[]> parts = new HashMap<>();
        Map.of(
                        "[Content_Types].xml", "<Types/>",
                        "_rels/.rels", links.formatted("officeDocument", "xl/book.xml"),
                        "xl/_rels/book.xml.rels", links.formatted("worksheet", "/xl/one.xml"),
                        "xl/book.xml", "<x:workbook " + namespaces + "><x:sheet name='Route' r:id='a'/></x:workbook>",
                        "xl/one.xml",
                                "<x:worksheet %s><x:row>%s</x:row><x:row>%s</x:row></x:worksheet>"
                                        .formatted(
                                                namespaces,
                                                text.formatted("GPS") + text.formatted(header),
                                                text.formatted("43.73, 7.42") + cell + "<x:c r='XFD2' s='1'/>"))
                .forEach((name, xml) -> parts.put(name, xml.getBytes(UTF_8)));
        return Lone.file("bare.xlsx", Day.zip(parts));
    }

    @Test
    void aStrictWorkbookWithNoStylesIsRead() {
        Order order = Lone.orders(bare("Deadline", "<x:c t='d'><x:v>14:29:59.99999999999680</x:v></x:c>"))
                .get(0);

        assertThat(order.windows()).isEqualTo(window(null, at("14:30")));
    }

    @Test
    void escapedCharactersAreUnescapedOnce() {
        String cell = "<x:c t='str'><x:v>One_x000D_\nTwo _x005F_x0041_</x:v></x:c>";

        assertThat(Lone.orders(bare("Name", cell)).get(0).name()).isEqualTo("One\nTwo _x0041_");
    }

    @Test
    void aFormulaThatWasNeverWorkedOutIsNoEmptyCell() {
        assertThat(Day.faults(bare("ServiceTime", "<x:c><x:f>2*4</x:f><x:v/></x:c>")))
                .singleElement()
                .asString()
                .contains("bare.xlsx, cell B2", "\"=2*4\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aWorkbookThatIsCutShortSaysSo(String format) {
        byte[] half = Arrays.copyOf(resource("office." + format), 2_000);

        assertThat(Day.refusal(() -> Lone.file("day." + format, half))).contains("day." + format, "damaged");
    }
}
