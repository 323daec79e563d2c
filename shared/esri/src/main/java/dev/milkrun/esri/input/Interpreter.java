package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.Reading;
import dev.milkrun.esri.Tool;
import dev.milkrun.esri.document.GivenMatrix;
import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.result.Baseline;
import dev.milkrun.esri.result.InvalidStop;
import dev.milkrun.esri.result.Lineage;
import dev.milkrun.esri.result.ObjectIds;
import dev.milkrun.esri.result.OutputOptions;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.StopTable;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Moment;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Units;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a request into a problem, or into all that is wrong with it. It reads one request, once. */
public final class Interpreter {
    private static final int MAX_MESSAGES = 1_000;
    private static final SearchSettings NO_SEARCH = new SearchSettings(null, 0L, 1, 1);

    private final RequestDocument document;
    private final Locality locality;
    private final Findings findings = new Findings();
    private final Parameters parameters;
    private final Units units;
    private final Tables tables;

    public Interpreter(RequestDocument document, Locality locality) {
        this.document = document;
        this.locality = locality;
        document.notes().forEach(findings::warn);
        parameters = new Parameters(document, findings);
        units = parameters.units();
        StopList stopList = new StopList(document, findings);
        tables = stopList.tables(units);
        stopList.requireFleet(tables);
        Pins.apply(parameters, tables);
    }

    public Reading interpret(Tool tool) {
        Optional<Edits> edits = Edits.of(parameters);
        boolean byHand = edits.isPresent() && !edits.get().improve();
        // The synchronous tool's limit on orders is for the sake of its search.
        Limits.check(tables, byHand ? Tool.SOLVE : tool, !document.hasMatrix(), findings);
        Settings settings = new Settings(parameters, findings);
        Overrides overrides = new Overrides(parameters, findings);
        TravelModes modes = new TravelModes(parameters, tables, findings);
        Locating locating = new LocateSettings(parameters, findings).locating();
        DrawingOptions drawing = settings.drawing(modes.simplificationMeters());
        Penalties penalties = overrides.weigh(settings.penalties());
        SearchSettings search = byHand ? NO_SEARCH : overrides.search();
        OutputOptions output = settings.output(document.values(), drawing);
        Optional<LocalDate> defaultDate = settings.defaultDate(tables.notation());
        boolean utc = parameters.choice(Parameter.TIME_ZONE_USAGE_FOR_TIME_FIELDS, Keywords.TIMES_IN_UTC);
        Optional<GivenMatrix> given = matrix(drawing);
        EarlierPlan earlier = EarlierPlan.of(document);
        Optional<Moment> now = parameters.read(Parameter.NOW, value -> Dates.parse(value, tables.notation()));
        double changeWeight = overrides.changeWeight(now.isPresent() || (edits.isPresent() && earlier != null));
        stopIfRefused();

        NamedTables roster = NamedTables.of(tables);
        Editor editor =
                edits.map(made -> new Editor(made, document, roster, findings)).orElse(null);
        Sites sites = new Sites(roster, tables, document.hasMatrix() ? null : locality, locating.region(), findings);
        Optional<LocalDate> listedDay = ListedDay.of(tables, findings);
        RequestClock timeline = new RequestClock(
                tables,
                utc,
                defaultDate.orElse(null),
                () -> listedDay
                        .or(() -> now.flatMap(unused -> dayOf(earlier, utc ? ZoneOffset.UTC : sites.homeZone())))
                        .orElseGet(() -> locality.today(sites.homeZone())),
                findings);
        Problem problem = new ProblemReader(tables, roster, sites, timeline, findings)
                .read(
                        modes,
                        earlier,
                        editor,
                        penalties,
                        locating,
                        units,
                        given.map(GivenMatrix::profiles).orElse(null));
        JsonNode totals = document.values().path(RequestDocument.EARLIER_TOTALS);
        problem = problem.with(new ReplanningReader(
                        problem,
                        roster.orders().rows(),
                        timeline.forShiftFrom(problem.firstStart()),
                        sites.homeZone(),
                        given.isEmpty(),
                        findings)
                .read(earlier, Lineage.fromJson(totals).surplus(), now.orElse(null), changeWeight, byHand));
        if (editor != null) {
            problem = editor.finish(problem, parameters.has(Parameter.DEPOT));
        }
        stopIfRefused();
        output = output.on(timeline.defaultDate())
                .following(new Lineage(
                        problem.replanning().now(),
                        problem.replanning().surplus(),
                        totals.isObject() ? Baseline.fromJson(totals) : null))
                .carrying(tables.carried())
                .identifying(ObjectIds.of(tables));
        List<Message> faults = faults();
        return faults.isEmpty()
                ? new Reading.Valid(
                        problem,
                        given.map(GivenMatrix::matrix).orElse(null),
                        search,
                        drawing,
                        output,
                        capped(findings.warnings()))
                : new Reading.Invalid(rejection(roster, faults, output));
    }

    /** A day that is replanned after midnight is still the same day. */
    private static Optional<LocalDate> dayOf(@Nullable EarlierPlan earlier, ZoneId zone) {
        return Optional.ofNullable(earlier).flatMap(EarlierPlan::start).map(start -> LocalDate.ofInstant(start, zone));
    }

    private Optional<GivenMatrix> matrix(DrawingOptions drawing) {
        GivenMatrix given = document.loadMatrix(units).orElse(null);
        if (given == null) {
            return Optional.empty();
        }
        int depots = tables.rows(Table.DEPOTS).size();
        int orders = tables.rows(Table.ORDERS).size();
        if (given.matrix().size() != depots + orders && findings.refusals().isEmpty()) {
            findings.refuse(
                    MessageCode.UNREADABLE_TABLE,
                    "travel_matrix has %s, but needs one for each of %s, then %s."
                            .formatted(
                                    Units.counted(given.matrix().size(), "row"),
                                    Units.counted(depots, "depot"),
                                    Units.counted(orders, "order")));
        }
        RoadInputs.warnUnused(parameters, tables, drawing, findings);
        return Optional.of(given);
    }

    private List<Message> faults() {
        return tables.allRows().flatMap(row -> row.faults().stream()).toList();
    }

    private void stopIfRefused() {
        if (!findings.refusals().isEmpty()) {
            throw new InputException(capped(Stream.of(findings.refusals(), faults(), findings.warnings())
                    .flatMap(List::stream)
                    .toList()));
        }
    }

    private Result rejection(NamedTables roster, List<Message> faults, OutputOptions output) {
        List<InvalidStop> stops = new ArrayList<>();
        addInvalid(stops, Table.ORDERS, Stop.Kind.ORDER, roster.orders()::name);
        addInvalid(stops, Table.DEPOTS, Stop.Kind.DEPOT, roster.depots()::name);
        addInvalid(stops, Table.BREAKS, Stop.Kind.BREAK, index -> StopTable.BREAK_NAME);
        List<Message> messages = capped(
                Stream.concat(faults.stream(), findings.warnings().stream()).toList());
        return Result.rejecting(stops, roster.routes().all(), messages, output);
    }

    private void addInvalid(List<InvalidStop> stops, Table table, Stop.Kind kind, IntFunction<String> name) {
        List<Row> rows = tables.rows(table);
        for (int index = 0; index < rows.size(); index++) {
            String reason = rows.get(index).faults().stream().map(Message::text).collect(Collectors.joining(" "));
            if (!reason.isEmpty()) {
                stops.add(new InvalidStop(kind, index, name.apply(index), reason));
            }
        }
    }

    private static List<Message> capped(List<Message> messages) {
        if (messages.size() <= MAX_MESSAGES) {
            return messages;
        }
        Message rest = Message.warning("There are " + (messages.size() - MAX_MESSAGES) + " more messages.");
        return Stream.concat(messages.stream().limit(MAX_MESSAGES), Stream.of(rest))
                .toList();
    }
}
