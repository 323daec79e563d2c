package dev.milkrun.esri.files;

import dev.milkrun.esri.schema.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Knows the line of sums that people put under a table. Its label is not enough: Total is also a filling station. */
final class TotalsLine {
    private static final Set<String> LABELS =
            Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "totale", "totaal");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}([.,]\\d{1,20})?");

    private TotalsLine() {}

    /** Whether the last of these lines has such a label, and at least half of its numbers add up those above. */
    static boolean ends(List<Grid.Line> lines) {
        if (lines.size() < 2) {
            return false;
        }
        Grid.Line last = lines.get(lines.size() - 1);
        if (last.count(cell -> LABELS.contains(Spelling.key(cell))) == 0) {
            return false;
        }
        List<Grid.Line> above = lines.subList(0, lines.size() - 1);
        int[] numbers = IntStream.range(0, last.cells().size())
                .filter(column -> number(last, column) != 0)
                .toArray();
        long sums = Arrays.stream(numbers)
                .filter(column -> Math.abs(above.stream()
                                                .mapToDouble(line -> number(line, column))
                                                .sum()
                                        / number(last, column)
                                - 1)
                        < 1e-6)
                .count();
        return sums > 0 && 2 * sums >= numbers.length;
    }

    private static double number(Grid.Line line, int column) {
        String text = line.text(column);
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : 0;
    }
}
