package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Tables;

/** The three tables whose rows have names. */
record NamedTables(Names depots, Names orders, Names routes) {
    static NamedTables of(Tables tables) {
        return new NamedTables(
                new Names(Table.DEPOTS, tables.rows(Table.DEPOTS)),
                new Names(Table.ORDERS, tables.rows(Table.ORDERS)),
                new Names(Table.ROUTES, tables.rows(Table.ROUTES)));
    }
}
