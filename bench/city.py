"""A made-up delivery day at the shops, addresses and homes of an OpenStreetMap file."""

import random
import statistics
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import numpy as np
import osmium

import product
from day import Day, Matrix, Place, Vehicle

HOUR = 3600
DEPOTS = 3
ORDERS_PER_VAN = 20


def day_on(osm: Path, orders: int) -> Day:
    """The same map and size always give the same day."""
    chance = random.Random(orders)
    spots = _spots(osm)
    if len(spots) < DEPOTS + orders:
        spots = sorted({*spots, *_homes(osm)})
    drawn = chance.sample(spots, min(len(spots), DEPOTS + orders))
    middle = [statistics.median(axis) for axis in zip(*drawn, strict=True)]
    drawn.sort(key=lambda spot: abs(spot[0] - middle[0]) + abs(spot[1] - middle[1]))
    # Depots lie in the inner half of the town, where they are sure to be on its connected streets.
    depots = [drawn.pop(chance.randrange(len(drawn) // 2)) for _ in range(DEPOTS)]
    chance.shuffle(drawn)
    places = [Place(6 * HOUR, 20 * HOUR, lon_lat=spot) for spot in depots] + [_order(spot, chance) for spot in drawn]
    vans = [_van(number % DEPOTS) for number in range(DEPOTS + len(drawn) // ORDERS_PER_VAN)]
    return Day(f"{osm.name.split('.')[0]}-{orders}", DEPOTS, places, vans, [])


def with_matrix(day: Day, graph: Path) -> tuple[Day, Matrix]:
    """Drops the orders that are cut off from the first depot, or over an hour from it."""
    cells = product.travel_matrix(product.request_of(day), graph)
    seconds, metres = (np.array(cells[name], dtype=float) for name in ("time", "distance"))
    kept = [n for n in range(len(day.places)) if n < day.depot_count or seconds[0, n] + seconds[n, 0] <= 2 * HOUR]
    seconds, metres = (np.rint(whole[np.ix_(kept, kept)]) for whole in (seconds, metres))
    if np.isnan(seconds).any():
        raise product.ProductError(f"some places of {day.name} cannot be reached from others; try another size")
    return replace(day, places=[day.places[n] for n in kept]), Matrix(seconds.astype(np.int64), metres.astype(np.int64))


def _spots(osm: Path) -> list[tuple[float, float]]:
    wanted = osmium.filter.KeyFilter("shop", "amenity", "office", "addr:housenumber")
    nodes = osmium.FileProcessor(osm, osmium.osm.NODE).with_filter(wanted)
    return sorted({(node.lon, node.lat) for node in nodes if isinstance(node, osmium.osm.Node)})


def _homes(osm: Path) -> set[tuple[float, float]]:
    """The middle of each residential street, for a map with too few addresses."""
    residential = osmium.filter.TagFilter(("highway", "residential"))
    ways = osmium.FileProcessor(osm).with_locations().with_filter(residential)
    middles = (way.nodes[len(way.nodes) // 2].location for way in ways if isinstance(way, osmium.osm.Way))
    return {(middle.lon, middle.lat) for middle in middles if middle.valid()}


def _order(spot: tuple[float, float], chance: random.Random) -> Place:
    order = Place(service=60 * chance.randint(3, 10), delivery=chance.randint(10, 80), lon_lat=spot)
    opens = HOUR * chance.randint(8, 15)
    return replace(order, opens=opens, closes=opens + 2 * HOUR) if chance.random() < 0.5 else order


def _van(depot: int) -> Vehicle:
    return Vehicle(
        depot,
        capacity=1200,
        earliest_start=7 * HOUR,
        latest_start=10 * HOUR,
        max_duration=9 * HOUR,
        fixed_cost=Fraction(60),
        cost_per_second=Fraction(1, 100),
        cost_per_metre=Fraction(3, 10_000),
    )
