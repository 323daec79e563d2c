package dev.milkrun.jobs.steps;

import dev.milkrun.solver.Draft;
import java.time.Duration;

/** What one restart found, and how long it searched. */
record RestartResult(Draft draft, Duration elapsed) {}
