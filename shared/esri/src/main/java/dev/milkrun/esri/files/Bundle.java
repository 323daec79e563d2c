package dev.milkrun.esri.files;

import dev.milkrun.esri.document.RequestBuilder;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A request in several files or sheets, each named after its table. */
final class Bundle {
    private static final Set<String> DELIMITED = Set.of("csv", "tsv", "txt", "tab");
    private static final Set<String> JSON = Set.of("json", "geojson");
    private static final Set<String> WORKBOOK = Set.of("xlsx", "xlsm");
    private static final Set<String> OTHER_TABLES = Set.of("xls", "ods", "numbers", "shp", "dbf");
    private static final Set<String> PARAMETERS = Set.of("parameters", "settings", "request");
    private static final Set<String> FOR_PEOPLE = Set.of("help", "notes", "readme", "instructions", "about");

    private final String name;
    private final List<Member> members;
    private final RequestBuilder request = new RequestBuilder();
    private final List<String> strays = new ArrayList<>();

    Bundle(String name, List<Member> members) {
        this.name = name;
        this.members = members.stream().filter(member -> !member.isLitter()).toList();
    }

    static RequestDocument readWorkbook(String name, byte[] workbook) {
        Bundle bundle = new Bundle(name, List.of());
        bundle.addSheets(name, workbook);
        return bundle.finish();
    }

    RequestDocument read() throws IOException {
        boolean hasOrders = members.stream().anyMatch(Member::holdsOrders);
        for (Member member : members) {
            if (WORKBOOK.contains(member.extension()) && !hasOrders && !isWanted(member.title())) {
                addSheets(member.name(), member.bytes());
            } else {
                add(member);
            }
        }
        return finish();
    }

    private void add(Member member) throws IOException {
        String extension = member.extension();
        String title = member.title();
        if (JSON.contains(extension)
                && (isWanted(title) || Parameter.named(title).equals(Optional.of(Parameter.TRAVEL_MATRIX)))) {
            addJson(member);
        } else if (DELIMITED.contains(extension) && isWanted(title)) {
            add(
                    title,
                    Csv.read(
                            member.name(),
                            TextFile.decode(member.name(), member.bytes(), request::note),
                            isHeader(title)));
        } else if (WORKBOOK.contains(extension) && isWanted(title)) {
            Workbooks.read(member.name(), member.bytes(), sheet -> true).stream()
                    .max(Comparator.comparingInt(grid -> grid.headerScore(isHeader(title))))
                    .ifPresent(grid -> add(title, grid.renamed(member.name())));
        } else if (OTHER_TABLES.contains(extension) && isWanted(title)) {
            request.note(member.name() + " is in a format that is not read. Save it as .csv, .xlsx or .geojson.");
        } else if (Set.of("csv", "tsv", "geojson", "xlsx").contains(extension)) {
            stray(member.name(), title);
        }
    }

    private void addJson(Member member) throws IOException {
        try (InputStream in = member.opener().open()) {
            Optional<Table> table = Table.titled(member.title());
            if (table.isPresent()) {
                request.addOnce(
                        member.name(), table.get().paramName(), JsonInput.read(member.name(), in, JsonInput::tree));
            } else if (isWanted(member.title())) {
                request.addJson(member.name(), in);
            } else {
                request.addMatrix(member.name(), in);
            }
        }
    }

    private void addSheets(String file, byte[] workbook) {
        Predicate<String> wanted = title -> {
            if (!isWanted(title)) {
                stray("The sheet " + JsonValues.quoted(title), title);
            }
            return isWanted(title);
        };
        Workbooks.read(file, workbook, wanted).forEach(grid -> add(grid.name(), grid.renamed("Sheet " + grid.name())));
    }

    private void add(String title, Grid grid) {
        Table.titled(title)
                .ifPresentOrElse(
                        table -> request.addOnce(
                                grid.name(), table.paramName(), TableSheet.toFeatureSet(table, grid, request::note)),
                        () -> ParameterSheet.addTo(request, grid));
    }

    /** Says whether a cell's text would be at home in this file's header. */
    private static Predicate<String> isHeader(String title) {
        return Table.titled(title)
                .map(Headers::new)
                .<Predicate<String>>map(headers -> headers::knows)
                .orElse(RequestBuilder::isParameter);
    }

    private static boolean isWanted(String title) {
        return Table.titled(title).isPresent() || PARAMETERS.contains(Spelling.key(title));
    }

    private void stray(String what, String title) {
        if (!FOR_PEOPLE.contains(Spelling.key(title))) {
            List<String> tables =
                    Arrays.stream(Table.values()).map(Table::paramName).toList();
            strays.add(what + " is not read, because no table has that name." + Spelling.suggestion(title, tables));
        }
    }

    private RequestDocument finish() {
        strays.forEach(request::note);
        RequestDocument document = request.build();
        if (document.get(Parameter.ORDERS).isMissingNode()) {
            Message missing = Message.error(
                    MessageCode.NO_ORDERS,
                    name + " has no file or sheet named orders. Name each after its table: orders, depots, routes.");
            throw new InputException(
                    Stream.concat(Stream.of(missing), document.notes().stream().map(Message::warning))
                            .toList());
        }
        return document;
    }
}
