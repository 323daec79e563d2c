package dev.milkrun.model;

import org.jspecify.annotations.Nullable;

/**
 * Where the dispatcher, or an earlier plan, put an order.
 *
 * @param route an index into {@link Problem#routes()}
 * @param sequence the position relative to the route's other orders, breaks and renewals; null is anywhere
 */
public record Preassignment(int route, @Nullable Integer sequence) {}
