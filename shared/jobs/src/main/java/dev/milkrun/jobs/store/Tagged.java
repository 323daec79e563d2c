package dev.milkrun.jobs.store;

/** An object's bytes, with a tag that changes whenever they do. */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
public record Tagged(byte[] bytes, String tag) {}
