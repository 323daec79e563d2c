package dev.milkrun.addresses.match;

import dev.milkrun.model.AddressMatch;

/**
 * A match, and whether knowing more of the day could change it.
 *
 * @param isOpen whether there were other places to choose from
 * @param unknownTown the word that put a house in doubt by being no town of the map; or empty
 */
public record AddressOutcome(AddressMatch match, boolean isOpen, String unknownTown) {
    AddressOutcome open() {
        return new AddressOutcome(match, true, unknownTown);
    }
}
