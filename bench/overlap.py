#!/usr/bin/env python3
"""Measures what spatially_cluster_routes buys: how much the routes' hulls overlap, and at what cost."""

import argparse
import json
from collections import defaultdict
from itertools import combinations
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from shapely import MultiPoint

import city
import product
from day import Json

ORDER = 0


class Measure(NamedTuple):
    """`overlap` sums the area that each two routes' hulls share, in multiples of the hull of all the orders."""

    overlap: float
    cost: float
    unassigned: float


def measure(result: Json) -> Measure:
    by_route = defaultdict(list)
    for stop in product.rows(result, "out_stops"):
        if stop["StopType"] == ORDER:
            by_route[stop["RouteName"]].append((stop["SnapX"], stop["SnapY"]))
    hulls = [MultiPoint(points).convex_hull for points in by_route.values()]
    town = MultiPoint([point for points in by_route.values() for point in points]).convex_hull
    return Measure(
        sum(one.intersection(other).area for one, other in combinations(hulls, 2)) / town.area,
        sum(route["TotalCost"] or 0 for route in product.rows(result, "out_routes")),
        len(product.rows(result, "out_unassigned_stops")),
    )


def _mean_measure(request: Json, graph: Path, options: argparse.Namespace) -> Measure:
    arguments = ("--graph", graph, "--time-limit", options.seconds)
    runs = [measure(product.solve(request, *arguments, "--seed", seed)) for seed in options.seeds]
    return Measure(*map(mean, zip(*runs, strict=True)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map", type=Path, help="an .osm.pbf file")
    parser.add_argument("--request", type=Path, help="a JSON request on that map, in place of a made-up day")
    parser.add_argument("--orders", type=int, default=2000, help="the size of the made-up day")
    parser.add_argument("--seconds", type=int, default=30)
    parser.add_argument("--seeds", nargs="+", type=int, default=[1])
    options = parser.parse_args()
    if options.request:
        request = json.loads(options.request.read_text(encoding="utf-8"))
    else:
        request = product.request_of(city.day_on(options.map, options.orders))
    with product.region(options.map) as graph:
        off, on = (
            _mean_measure(request | {"spatially_cluster_routes": flag}, graph, options) for flag in (False, True)
        )
    for name, found in (("off", off), ("on", on)):
        print(f"Clustering {name}: overlap {found.overlap:.3f}, cost {found.cost:.1f}, {found.unassigned:g} unassigned")
    if off.overlap:
        print(f"Overlap {on.overlap / off.overlap - 1:+.1%}, cost {on.cost / off.cost - 1:+.1%}")


if __name__ == "__main__":
    main()
