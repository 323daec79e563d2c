/**
 * Finds typed addresses in a region.
 *
 * <p>A {@link dev.milkrun.addresses.Gazetteer} gathers what a map knows ({@code build}) and writes it as a Lucene index
 * ({@code index}). A {@link dev.milkrun.addresses.Geocoder} cuts an address into words ({@code text}), asks the index
 * for names like them, and weighs each way of reading the address ({@code match}).
 *
 * <p>The sub-packages are internal: they are public only so that they can reach each other.
 */
package dev.milkrun.addresses;
