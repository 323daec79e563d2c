package dev.milkrun.esri.table;

import java.util.Map;

/**
 * What a request says, beside its tables, about how their columns are to be read.
 *
 * @param choices a field's name by header. {@link #OTHER} keeps a column out of the plan
 * @param stopList whether the orders come alone, with vehicles made for them
 */
public record ColumnRules(Map<String, String> choices, boolean stopList) {
    public static final ColumnRules NONE = new ColumnRules(Map.of(), false);
    public static final String OTHER = "Other";
}
