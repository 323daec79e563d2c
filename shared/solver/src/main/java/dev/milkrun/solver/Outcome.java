package dev.milkrun.solver;

import dev.milkrun.model.Message;
import dev.milkrun.model.Plan;
import java.util.List;

/** The final plan, with what the user should know about it. */
public record Outcome(Plan plan, List<Message> messages) {}
