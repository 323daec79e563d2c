package dev.milkrun.model;

/** Two kinds of {@linkplain Order#goods() goods}, in lower case, that are never aboard one vehicle together. */
public record GoodsConflict(String first, String second) {
    /** How many kinds a problem's conflicts may name between them. */
    public static final int MAX_KINDS = 64;
}
