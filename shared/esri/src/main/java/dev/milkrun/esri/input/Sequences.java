package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.esri.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The positions that orders, breaks and renewals claim on their routes. No two may claim the same. */
final class Sequences {
    private record Position(int route, int sequence) {}

    private final Map<Position, Row> holders = new HashMap<>();

    @Nullable
    Integer read(Row row, int route) {
        Optional<Integer> sequence = row.integer(Field.SEQUENCE, 1);
        sequence.ifPresent(number -> claim(row, Field.SEQUENCE, new Position(route, number)));
        return sequence.orElse(null);
    }

    List<Integer> readSeveral(Row row, int route) {
        List<Integer> sequences = row.read(
                        Field.SEQUENCES,
                        (value, notation) -> Numbers.words(JsonValues.text(value)).stream()
                                .map(word ->
                                        (int) Numbers.whole(TextNode.valueOf(word), notation, 1, Integer.MAX_VALUE))
                                .sorted()
                                .toList())
                .orElse(List.of());
        sequences.forEach(number -> claim(row, Field.SEQUENCES, new Position(route, number)));
        return sequences;
    }

    private void claim(Row row, Field field, Position position) {
        Row holder = position.route() == Names.UNKNOWN ? null : holders.putIfAbsent(position, row);
        if (holder != null) {
            row.fault(
                    field,
                    "takes position %d, as does the %s in row %d. Give each its own on the route."
                            .formatted(position.sequence(), holder.table().noun(), holder.number()));
        }
    }
}
