package dev.milkrun.jobs.steps;

import dev.milkrun.solver.Draft;
import java.time.Duration;

/** What one restart found, and how long it searched. */
record Attempt(Draft draft, Duration elapsed) {}
