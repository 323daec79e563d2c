package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a plan breaks its problem's rules.
 *
 * @param constraint null when the plan contradicts itself, rather than exceeding something that the request set
 * @param text a sentence that names the route, the order, the rule and the amount
 */
public record Fault(@Nullable Constraint constraint, String text) {}
