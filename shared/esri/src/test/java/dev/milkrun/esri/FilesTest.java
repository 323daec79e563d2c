package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.milkrun.esri.files.SheetFile;
import dev.milkrun.esri.files.TemplateWorkbook;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final String ORDERS = """
            Name,Longitude,Latitude,ServiceTime,DeliveryQuantities,TimeWindowEnd1
            Café Noël,7.425,43.738,7.5,1200.5 2,14:30
            007,7.42,43.73,10,3,
            """;
    private static final String DEPOTS = "Name,X,Y\nPort,7.42,43.73\n";
    private static final String ROUTES = "Name,StartDepotName\nVan,Port\n";

    @TempDir
    Path folder;

    static Map<String, byte[]> files(byte[] orders) {
        return new HashMap<>(Map.of(
                "orders.csv", orders, "depots.csv", DEPOTS.getBytes(UTF_8), "routes.csv", ROUTES.getBytes(UTF_8)));
    }

    static Map<String, byte[]> cleanFiles() {
        return files(ORDERS.getBytes(UTF_8));
    }

    private static Request zipped(Map<String, byte[]> files) {
        return Request.read("day.zip", Day.zip(files));
    }

    private static Request withOrders(String orders) {
        return zipped(files(orders.getBytes(UTF_8)));
    }

    private static void assertSameDay(Request request) {
        assertThat(Day.valid(request).problem())
                .isEqualTo(Day.valid(withOrders(ORDERS)).problem());
    }

    @Test
    void aCleanFolderIsRead() throws IOException {
        for (Map.Entry<String, byte[]> file : cleanFiles().entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        Files.writeString(folder.resolve("parameters.json"), "{\"time_units\": \"Seconds\"}");

        Reading.Valid valid = Day.valid(Request.read(folder));

        assertThat(valid.problem().orders())
                .extracting(Order::name, Order::serviceTime, Order::delivery)
                .containsExactly(
                        tuple("Café Noël", Duration.ofMillis(7500), Quantities.of(1200.5, 2)),
                        tuple("007", Duration.ofSeconds(10), Quantities.of(3)));
        assertThat(valid.problem().orders().get(0).windows().get(0).closes()).isEqualTo(at("14:30"));
        assertThat(valid.warnings()).isEmpty();
    }

    static Stream<String> savedAnotherWay() {
        return Stream.of(
                "\ufeff" + ORDERS,
                ORDERS.replace("\n", "\r\n"),
                ORDERS.replace("\n", "\r"),
                ORDERS.replace(',', '\t'),
                ORDERS.replace(',', '|'),
                ORDERS.replace(",", " , "),
                ORDERS.replace("\n", ",\n") + ",,,,\n\n",
                "sep=;\n" + ORDERS.replace(',', ';').replace('.', ','),
                ORDERS.replace(',', ';').replace('.', ',').replace("1200", "1.200"),
                ORDERS.replace(',', ';').replace('.', ',').replace("1200", "1\u00a0200"),
                ORDERS.replace("1200.5 2", "\"1,200.5 2\""),
                ORDERS + "Total,14.845,87.468,17.5\n",
                "Deliveries; Friday,,\n\n" + ORDERS.replace("\n007", "\n,,,\n007"),
                ORDERS.replace("Name,Longitude,Latitude,ServiceTime", " NAME,lng,Lat,service_time")
                        .replace("TimeWindowEnd1", "Time Window End"),
                ORDERS.replace("ServiceTime", "ServceTime"),
                ORDERS.replace("007", "=\"007\"").replace("14:30", "2:30 PM").replace("7.5", "0:07:30"),
                ORDERS.replace("Longitude,Latitude", "WKT")
                        .replace("7.425,43.738", "POINT (7.425 43.738)")
                        .replace("7.42,43.73", "point(7.42 43.73)"));
    }

    @ParameterizedTest
    @MethodSource
    void savedAnotherWay(String orders) {
        assertSameDay(withOrders(orders));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void anyCommonEncodingGivesTheSameNames(String encoding) {
        assertSameDay(zipped(files(ORDERS.getBytes(Charset.forName(encoding)))));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Булочная на Тверской улице дом семь",
        "Shift_JIS,とうきょうのパンやさん えきまえてん",
        "windows-1252,Conceição São João"
    })
    void aCodePageIsGuessedAndTheGuessIsShown(String encoding, String name) {
        Reading.Valid valid =
                Day.valid(zipped(files(ORDERS.replace("Café Noël", name).getBytes(Charset.forName(encoding)))));

        assertThat(valid.problem().orders().get(0).name()).isEqualTo(name);
        assertThat(Day.descriptions(valid.warnings()))
                .singleElement()
                .asString()
                .contains("orders.csv is not UTF-8", encoding);
    }

    @Test
    void aZippedFolderMayHoldLitterAndStrays() {
        Map<String, byte[]> files = new HashMap<>();
        cleanFiles().forEach((name, content) -> files.put("Friday/Day - " + name.toUpperCase(Locale.ROOT), content));
        Stream.of("__MACOSX/Friday/._orders.csv", "Friday/photo.jpg", "Friday/braeks.csv")
                .forEach(name -> files.put(name, new byte[] {0, 1}));

        assertSameDay(zipped(files));
        assertThat(Day.descriptions(Day.valid(zipped(files)).warnings()))
                .singleElement()
                .asString()
                .contains("braeks.csv is not read", "\"breaks\"");
    }

    @Test
    void geoJsonServesAsATable() {
        Map<String, byte[]> files = cleanFiles();
        files.remove("depots.csv");
        files.put("depots.geojson", """
                {"type": "FeatureCollection", "crs": {"properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}, "features": [
                  {"type": "Feature", "properties": {"name": "Port"}, "geometry": {"type": "Point", "coordinates": [7.42, 43.73, 5]}}]}""".getBytes(UTF_8));

        assertSameDay(zipped(files));
    }

    static byte[] workbook() {
        return Day.bytes(out -> {
            Workbook workbook = new Workbook(out, "test", "1.0");
            workbook.newWorksheet("Notes").value(0, 0, "For Friday");
            Worksheet orders = workbook.newWorksheet("ORDERS");
            fill(orders, 0, "Friday's orders");
            fill(orders, 2, "Name", "Lon", "Lat", "Service Time", "Delivery Quantities", "TimeWindowEnd1");
            fill(orders, 3, "Café Noël", 7.425, 43.738, 7.5 / 1440, "1200.5 2", 14.5 / 24);
            fill(orders, 5, 7, 7.42, 43.73, 10, 3);
            orders.style(3, 4).format("[h]:mm:ss").set();
            orders.style(3, 6).format("h:mm AM/PM").set();
            orders.style(5, 1).format("000").set();
            orders.style(5, 4).format("0 \"mins\"").set();
            Worksheet depots = workbook.newWorksheet("Depots");
            fill(depots, 0, "Name", "X", "Y");
            fill(depots, 1, "Port", 7.42, 43.73);
            Worksheet routes = workbook.newWorksheet("Routes");
            fill(routes, 0, "Name", "StartDepotName", "EarliestStartTime", "LatestStartTime");
            fill(routes, 1, "Van", "Port", 46_402 + 8.0 / 24, 10.0 / 24);
            routes.style(1, 3).format("dd/mm/yyyy hh:mm").set();
            fill(workbook.newWorksheet("Parameters"), 0, "Default date", 46_402);
            workbook.finish();
        });
    }

    /** Leaves column A empty. */
    private static void fill(Worksheet sheet, int row, Object... cells) {
        for (int at = 0; at < cells.length; at++) {
            if (cells[at] instanceof Number number) {
                sheet.value(row, at + 1, number);
            } else {
                sheet.value(row, at + 1, cells[at].toString());
            }
        }
    }

    @Test
    void aWorkbookIsReadAsItsCellsAreShown() {
        assertSameDay(Request.read("day.xlsx", workbook()));
        assertSameDay(zipped(Map.of("Friday/day.xlsx", workbook())));
    }

    @Test
    void theTemplateIsValidAsItComes() {
        Reading.Valid valid = Day.valid(Request.read("template.xlsx", Day.bytes(TemplateWorkbook::writeTo)));

        assertThat(valid.warnings()).isEmpty();
        assertThat(valid.problem().orders())
                .extracting(order -> order.serviceTime().toMinutes())
                .containsExactly(10L, 5L, 15L);
        assertThat(valid.problem().routes().get(0).capacity()).isEqualTo(Quantities.of(500));
        assertThat(valid.problem().routes().get(0).breaks()).hasSize(1);
        assertThat(valid.problem().units().distance()).isEqualTo(DistanceUnit.KILOMETERS);
    }

    @Test
    void aFaultNamesItsCellEvenAfterStoring() throws IOException {
        byte[] stored = Day.bytes(withOrders("Friday\n\n" + ORDERS.replace(",10,", ",#N/A,"))::writeTo);

        assertThat(Day.faults(Request.read("request.json", stored)))
                .singleElement()
                .asString()
                .contains("orders.csv, cell D5 (\"007\"): ServiceTime \"#N/A\"");
    }

    @Test
    void aNumberThatCouldBeThousandsIsNotGuessed() {
        assertThat(Day.faults(withOrders("Name;X;Y;Revenue;ServiceTime\nA;7.42;43.73;1,234;2\n")))
                .singleElement()
                .asString()
                .contains("cell D2", "thousands or a decimal");
    }

    @Test
    void aSwappedOrderIsNamedByItsCell() {
        assertThat(Day.descriptions(Day.valid(withOrders(ORDERS.replace("7.42,43.73", "43.73,7.42")))
                        .warnings()))
                .singleElement()
                .asString()
                .contains("cell B3", "swapped");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ServiceTime        | Name                | cell D1: "Name" heads column A too
            Longitude,Latitude | Phone,Customer      | row 1: the orders have no coordinates and no addresses
            7.5                | 7,5                 | cell G2: "14:30" stands under no header
            007                | "007                | row 3: a quotation mark opens a cell
            """)
    void aSheetThatCannotBeTrustedIsRefusedByCell(String was, String is, String words) {
        assertThat(Day.refusal(() -> withOrders(ORDERS.replace(was, is)))).contains("030251: orders.csv, ", words);
    }

    @Test
    void twoFilesForOneTableAreRefused() {
        Map<String, byte[]> files = cleanFiles();
        files.put("Orders.tsv", ORDERS.getBytes(UTF_8));

        assertThat(Day.refusal(() -> zipped(files))).contains("gives orders a second time");
    }

    @Test
    void whatIsNoRequestSaysWhatIs() {
        assertThat(Day.refusal(() -> Request.read("orders.csv", ORDERS.getBytes(UTF_8))))
                .contains("orders.csv has the stops, but no depots");
        assertThat(Day.refusal(() -> Request.read("day.xls", "<html>".getBytes(UTF_8))))
                .contains("day.xls is a web page");
        assertThat(Day.refusal(() -> Request.read("day.xls", new byte[] {-48, -49, 17, -32})))
                .contains("Save it as .xlsx");
        assertThat(Day.refusal(() -> Request.read(folder.resolve("gone.json")))).contains("gone.json does not exist");
        assertThat(Day.refusal(() -> Request.read(folder))).contains("030138", "no file or sheet named orders");
        assertThat(Day.refusal(() -> Request.read("day.json", "{\"a\": 1,\n\"b\": }".getBytes(UTF_8))))
                .contains("day.json", "line 2");
    }

    @Test
    void aZipThatUnpacksTooFarIsRefused() {
        byte[] megabyte = new byte[1 << 20];
        Map<String, byte[]> files = cleanFiles();
        IntStream.rangeClosed(0, 100).forEach(number -> files.put(number + ".bin", megabyte));

        assertThat(Day.refusal(() -> zipped(files))).contains("030096", "unpacks to more than 100 MB");
    }

    @Test
    void aSheetWithTooManyRowsIsRefused() {
        assertThat(Day.refusal(() -> withOrders("Name\n" + "A\n".repeat(100_000))))
                .contains("030096", "100000 rows");
    }

    @Test
    void aSheetOutsideARequestMayBeLongerThanOneInIt() {
        byte[] trips = ("Trips\n\nid;seconds\n" + "a;60\n".repeat(120_000)).getBytes(UTF_8);

        SheetFile sheet = SheetFile.read("trips.csv", trips, "seconds"::equals, warning -> {});

        assertThat(sheet.headers()).containsExactly("id", "seconds");
        assertThat(sheet.rows().reduce((first, last) -> last))
                .contains(new SheetFile.Line(120_003, List.of("a", "60")));
    }

    @Test
    void aCustomerCalledTotalIsKept() {
        assertThat(Day.valid(withOrders(ORDERS + "Total,7.43,43.74,17.5\n"))
                        .problem()
                        .orders())
                .hasSize(3);
    }

    @Test
    void moneyMayCarryItsSign() {
        assertThat(Day.valid(withOrders("Name;X;Y;Revenue\nA;7,42;43,73;1.500,25 €\n"))
                        .problem()
                        .orders()
                        .get(0)
                        .revenue())
                .isEqualTo(1500.25);
    }

    @Test
    void aZipPackedInARareWayIsRefused() {
        byte[] zip = Day.zip(cleanFiles());
        int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        byte zstandard = 93;
        zip[directory + 10] = zstandard;

        assertThat(Day.refusal(() -> Request.read("day.zip", zip))).contains("packed in a rare way");
    }
}
