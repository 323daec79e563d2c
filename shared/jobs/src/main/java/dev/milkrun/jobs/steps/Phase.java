package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.JobStatus.Progress;

/** The stretches of a job's progress bar. */
enum Phase {
    READING("Reading the request", 0, 3),
    MATRIX("Measuring the roads", 3, 15),
    SEARCH("Searching", 15, 95),
    WRITING("Checking and drawing the plan", 95, 100);

    private final String label;
    private final int from;
    private final int to;

    Phase(String label, int from, int to) {
        this.label = label;
        this.from = from;
        this.to = to;
    }

    Progress at(double fraction) {
        return at(fraction, "");
    }

    Progress at(double fraction, String detail) {
        int percent = from + (int) ((to - from) * Math.min(1, fraction));
        return new Progress(detail.isEmpty() ? label : label + ": " + detail, percent);
    }
}
