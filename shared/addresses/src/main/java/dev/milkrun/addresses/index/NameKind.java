package dev.milkrun.addresses.index;

/** What a name in the index is the name of. */
public enum NameKind {
    STREET,
    LANDMARK
}
