package dev.milkrun.esri.result;

import dev.milkrun.model.Stop;

/**
 * An order, depot or break with invalid field values.
 *
 * @param index its position in its table, from 0
 */
public record InvalidStop(Stop.Kind kind, int index, String name, String reason) {}
