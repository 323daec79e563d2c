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
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A request in one or more files or sheets. Each is named after its table, but for the orders, which may have any name. */
final class Bundle {
    private static final Set<String> DELIMITED = Set.of("csv", "tsv", "txt", "tab");
    private static final Set<String> JSON = Set.of("json", "geojson");
    private static final Set<String> WORKBOOK = Set.of("xlsx", "xlsm", "xls", "ods");
    private static final Set<String> OTHER_TABLES = Set.of("xlsb", "numbers", "shp", "dbf");
    private static final Set<String> PARAMETERS = Set.of("parameters", "settings", "request");
    private static final Set<String> FOR_PEOPLE = Set.of("help", "notes", "readme", "instructions", "about");

    private final String name;
    private final String askedSheet;
    private final RequestBuilder request = new RequestBuilder();

    /** The sheets and files that no table has claimed. */
    private final List<Tab> unclaimed = new ArrayList<>();

    /** @param askedSheet the title of the sheet that holds the orders, or nothing to have it found */
    Bundle(String name, String askedSheet) {
        this.name = name;
        this.askedSheet = askedSheet;
    }

    RequestDocument readDelimited(byte[] content) {
        Tab only = delimited(new Member(name, () -> new ByteArrayInputStream(content)), Table.ORDERS.paramName());
        add(Table.ORDERS, only.grid(), List.of());
        return finish();
    }

    RequestDocument readWorkbook(List<Tab> tabs) {
        addSheets(tabs);
        return finish();
    }

    RequestDocument readFiles(List<Member> all) throws IOException {
        List<Member> members = all.stream().filter(member -> !member.isLitter()).toList();
        boolean hasOrders = members.stream().anyMatch(Member::holdsOrders);
        for (Member member : members) {
            String title = member.title();
            if (isWanted(title) || Parameter.named(title).equals(Optional.of(Parameter.TRAVEL_MATRIX))) {
                add(member);
            } else if (!hasOrders && WORKBOOK.contains(member.extension())) {
                addSheets(Workbooks.tabs(member.name(), member.bytes()));
            } else if (!hasOrders && DELIMITED.contains(member.extension())) {
                unclaimed.add(delimited(member, title));
            } else if (Set.of("csv", "tsv", "geojson").contains(member.extension())
                    || WORKBOOK.contains(member.extension())) {
                reportStray(member.name(), title);
            }
        }
        return finish();
    }

    private void add(Member member) throws IOException {
        String extension = member.extension();
        String title = member.title();
        if (JSON.contains(extension)) {
            addJson(member);
        } else if (DELIMITED.contains(extension) && isWanted(title)) {
            add(title, delimited(member, title).grid());
        } else if (WORKBOOK.contains(extension) && member.holdsOrders()) {
            addOrders(Workbooks.tabs(member.name(), member.bytes()));
        } else if (WORKBOOK.contains(extension) && isWanted(title)) {
            addBestSheet(title, Workbooks.tabs(member.name(), member.bytes()));
        } else if (OTHER_TABLES.contains(extension)) {
            request.note(member.name() + " is in a format that is not read. Save it as .csv, .xlsx or .geojson.");
        }
    }

    private Tab delimited(Member member, String title) {
        return new Tab(title, member.name(), false, () -> {
            try {
                String text = TextFile.decode(member.name(), member.bytes(), request::note);
                return new Csv(member.name(), text, isHeader(title)).grid(request::note);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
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

    /** The orders wait until all sheets are known. So does a workbook's only sheet, even if it is called "Route". */
    private void addSheets(List<Tab> tabs) {
        for (Tab tab : tabs) {
            if (tabs.size() > 1 && isWanted(tab.title()) && !isOrders(tab) && !isAsked(tab)) {
                if (tab.hidden()) {
                    request.note(tab.label() + " is hidden, and is read all the same, because of its name.");
                }
                add(tab.title(), tab.grid());
            } else {
                unclaimed.add(tab);
            }
        }
    }

    private void addBestSheet(String title, List<Tab> tabs) {
        List<Grid> grids = tabs.stream()
                .filter(tab -> !tab.hidden())
                .map(Tab::grid)
                .filter(grid -> !grid.lines().isEmpty())
                .sorted(Comparator.comparingInt(grid -> -grid.headerScore(isHeader(title))))
                .toList();
        grids.stream().findFirst().ifPresent(best -> add(title, best));
        grids.stream()
                .skip(1)
                .forEach(other -> reportPassedOver(other.name(), grids.get(0).name()));
    }

    private void addOrders(List<Tab> tabs) {
        if (!askedSheet.isEmpty() && tabs.stream().noneMatch(this::isAsked)) {
            throw new InputException("%s has no sheet named %s. It has: %s."
                    .formatted(
                            name,
                            JsonValues.quoted(askedSheet),
                            tabs.stream()
                                    .map(tab -> JsonValues.quoted(tab.title()))
                                    .collect(Collectors.joining(", "))));
        }
        List<Tab> named = tabs.stream().filter(Bundle::isOrders).toList();
        if (askedSheet.isEmpty() && named.stream().anyMatch(tab -> !tab.hidden())) {
            tabs.forEach(this::addIfNamedOrders);
            return;
        }
        List<Tab> candidates = tabs.stream()
                .filter(tab -> tabs.size() == 1 || isAsked(tab) || !isForPeople(tab.title()))
                .toList();
        Optional<OrdersChoice> choice = OrdersChoice.among(candidates, askedSheet)
                .filter(found -> named.isEmpty() || isAsked(found.tab()) || found.hasKnownHeaders());
        if (choice.isPresent()) {
            Tab chosen = choice.get().tab();
            add(Table.ORDERS, choice.get().grid(), choice.get().titles());
            if (askedSheet.isEmpty()) {
                choice.get().others().forEach(other -> reportPassedOver(other.label(), chosen.label()));
                tabs.stream().filter(Tab::hidden).forEach(this::reportHidden);
            }
        } else if (!named.isEmpty()) {
            request.note(named.get(0).label() + " is hidden, and is read all the same, because of its name.");
            add(Table.ORDERS, named.get(0).grid(), List.of());
        }
    }

    private void addIfNamedOrders(Tab tab) {
        if (tab.hidden()) {
            reportHidden(tab);
        } else if (isOrders(tab)) {
            add(Table.ORDERS, tab.grid(), List.of());
        } else {
            reportStray(tab.label(), tab.title());
        }
    }

    private void add(String title, Grid grid) {
        Table.titled(title)
                .ifPresentOrElse(table -> add(table, grid, List.of()), () -> ParameterSheet.addTo(request, grid));
    }

    private void add(Table table, Grid grid, List<String> alternatives) {
        request.addOnce(
                grid.name(), table.paramName(), TableSheet.toFeatureSet(table, grid, alternatives, request::note));
    }

    /** Says whether a cell's text would be at home in this file's header. */
    private static Predicate<String> isHeader(String title) {
        return PARAMETERS.contains(Spelling.key(title))
                ? RequestBuilder::isParameter
                : new Headers(Table.titled(title).orElse(Table.ORDERS))::recognises;
    }

    private static boolean isWanted(String title) {
        return Table.titled(title).isPresent() || PARAMETERS.contains(Spelling.key(title));
    }

    private static boolean isOrders(Tab tab) {
        return Table.titled(tab.title()).equals(Optional.of(Table.ORDERS));
    }

    private boolean isAsked(Tab tab) {
        return !askedSheet.isEmpty() && Spelling.fold(tab.title()).equals(Spelling.fold(askedSheet));
    }

    private static boolean isForPeople(String title) {
        return FOR_PEOPLE.contains(Spelling.key(title));
    }

    private void reportHidden(Tab tab) {
        request.note(tab.label() + " is hidden, and is not read.");
    }

    private void reportPassedOver(String label, String chosen) {
        request.note("%s is not read. Only %s is.".formatted(label, chosen));
    }

    private void reportStray(String label, String title) {
        if (!isForPeople(title)) {
            List<String> tables =
                    Arrays.stream(Table.values()).map(Table::paramName).toList();
            request.note(label + " is not read, because no table has that name." + Spelling.suggestion(title, tables));
        }
    }

    private RequestDocument finish() {
        if (request.has(Parameter.ORDERS)) {
            unclaimed.forEach(this::addIfNamedOrders);
        } else if (!unclaimed.isEmpty()) {
            addOrders(unclaimed);
        }
        RequestDocument document = request.build();
        if (document.get(Parameter.ORDERS).isMissingNode()) {
            Message missing = Message.error(
                    MessageCode.NO_ORDERS,
                    name + " has no list of stops: no file or sheet named orders, and no other that could be one.");
            throw new InputException(
                    Stream.concat(Stream.of(missing), document.notes().stream().map(Message::warning))
                            .toList());
        }
        return document;
    }
}
