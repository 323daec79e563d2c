package dev.milkrun.functions;

/** An event of which a function needs only the job's id. */
record JobEvent(String jobId) {}
