package dev.milkrun.addresses.build;

import dev.milkrun.addresses.index.House;

/** A house, with its street's name as whoever mapped the house spelt it. */
public record MappedHouse(String street, House house) {}
