#!/usr/bin/env python3
"""Measures what breaks, renewals and pairs cost the search, in moves a second on one thread."""

import argparse
from dataclasses import replace
from pathlib import Path

import city
import product
from city import HOUR
from day import FOR_EVER, MIDNIGHT_MS, Day, Json

ORDERS_PER_PAIR = 40


def with_rules(day: Day) -> Json:
    """Smaller vans that reload, a lunch break for each, and some orders in pairs with a limit on their ride."""
    places = list(day.places)
    free = [order for order in day.orders() if places[order].closes == FOR_EVER]
    pairs = list(zip(free[::2], free[1::2], strict=False))[: len(day.orders()) // ORDERS_PER_PAIR]
    for first, second in pairs:
        places[first] = replace(places[first], delivery=0, pickup=places[second].delivery)
    vans = [replace(van, capacity=van.capacity * 2 // 3, renews=True) for van in day.vehicles]
    request = product.request_of(replace(day, places=places, vehicles=vans, pairs=pairs))
    for pair in product.rows(request, "order_pairs"):
        pair["MaxTransitTime"] = 2 * HOUR
    noon = MIDNIGHT_MS + 12_000 * HOUR
    lunch = {"ServiceTime": HOUR // 2, "TimeWindowStart": noon, "TimeWindowEnd": noon + 1_500 * HOUR}
    breaks = [{"attributes": {"RouteName": str(van), "MaxViolationTime": 0, **lunch}} for van in range(len(vans))]
    return request | {"breaks": {"features": breaks}}


def moves_per_second(request: Json, graph: Path, iterations: int) -> float:
    statistics = product.solve(request, "--graph", graph, "--threads", 1, "--iterations", iterations)["statistics"]
    return float(statistics["iterations"] / statistics["search_seconds"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map", type=Path, help="an .osm.pbf file")
    parser.add_argument("--orders", type=int, default=2000)
    parser.add_argument(
        "--iterations", type=int, default=1_000_000, help="the same for both, so that moves are as large"
    )
    options = parser.parse_args()
    day = city.day_on(options.map, options.orders)
    with product.region(options.map) as graph:
        plain, ruled = (
            moves_per_second(r, graph, options.iterations) for r in (product.request_of(day), with_rules(day))
        )
    print(
        f"Moves a second: {plain:.0f} plain, {ruled:.0f} with breaks, renewals and pairs, {ruled / plain:.2f} as many"
    )


if __name__ == "__main__":
    main()
