package dev.milkrun.esri;

import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.input.ListLocator;
import dev.milkrun.esri.input.StopList;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.SheetPreview;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a request's files are read, before any map is asked.
 *
 * @param needsFleet whether it lacks depots or routes, and so needs {@code depot} and {@code vehicles}
 * @param hasAddresses whether any depot or order is to be looked up
 * @param orders null unless they came in a sheet
 * @param warnings about the files: what was skipped or had to be guessed
 */
public record RequestPreview(
        boolean needsFleet, boolean hasAddresses, @Nullable SheetPreview orders, List<String> warnings) {
    static RequestPreview of(RequestDocument document) {
        Findings findings = new Findings();
        StopList stopList = new StopList(document, findings);
        Tables tables = stopList.tables(new Parameters(document, findings).units());
        if (!findings.refusals().isEmpty()) {
            throw new InputException(findings.refusals());
        }
        return new RequestPreview(
                stopList.lacksFleet(),
                !document.hasMatrix() && ListLocator.hasAddresses(tables),
                tables.preview().orElse(null),
                document.notes());
    }
}
