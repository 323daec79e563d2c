package dev.milkrun.esri.files;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.document.RequestBuilder;
import dev.milkrun.esri.schema.Spelling;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a sheet of parameters: a name, with its value in the next cell. Further cells are free for notes. */
final class ParameterSheet {
    private static final Set<String> HEADINGS = Set.of("value", "values");

    private ParameterSheet() {}

    static void addTo(RequestBuilder request, Grid grid) {
        Optional<Grid.Line> across =
                grid.header(RequestBuilder::isParameter).filter(line -> line.count(RequestBuilder::isParameter) > 1);
        if (across.isPresent()) {
            addAcross(request, grid, across.get());
            return;
        }
        for (Grid.Line line : grid.lines()) {
            int column = IntStream.range(0, line.cells().size())
                    .filter(at -> !line.text(at).isEmpty())
                    .findFirst()
                    .orElseThrow();
            if (!line.text(column + 1).isEmpty() && !HEADINGS.contains(Spelling.key(line.text(column + 1)))) {
                add(request, grid, line.text(column), line, column + 1);
            }
        }
    }

    /** The other way to lay them out: the names in one row, and the values below. */
    private static void addAcross(RequestBuilder request, Grid grid, Grid.Line names) {
        for (Grid.Line line : grid.lines()) {
            for (int column = 0;
                    line.number() > names.number() && column < line.cells().size();
                    column++) {
                add(request, grid, names.text(column), line, column);
            }
        }
    }

    /** As text, like a form's values, so that a number under default_date is read as a sheet means it. */
    private static void add(RequestBuilder request, Grid grid, String name, Grid.Line line, int column) {
        if (!line.text(column).isEmpty()) {
            request.addOnce(grid.name() + ", row " + line.number(), name, TextNode.valueOf(line.text(column)));
        }
    }
}
