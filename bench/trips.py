#!/usr/bin/env python3
"""Compares planned drives with real ones: OSRM's, milkrun's from the map alone, and milkrun's after learning.

The trips are split by vehicle. Half of the vehicles teach, and every figure is measured on the other half.
With no trips, it prints milkrun's fixed times over OSRM's between the places of a made-up day.
"""

import argparse
import csv
import random
import statistics
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import osrm

import matrix
import matrix_days
import product
from day import Json

COLUMNS = ["start_utc", "from_lon", "from_lat", "to_lon", "to_lat", "seconds"]
MOST_ROUTES = 900
MOST_DAYS = 14


@dataclass(frozen=True)
class Trip:
    row: dict[str, str]

    @property
    def start(self) -> datetime:
        return datetime.fromisoformat(self.row["start_utc"])

    @property
    def seconds(self) -> float:
        return float(self.row["seconds"])

    @property
    def solar_hour(self) -> float:
        return (self.start.hour + self.start.minute / 60 + self.point("from")[0] / 15) % 24

    def point(self, end: str) -> tuple[float, float]:
        return float(self.row[f"{end}_lon"]), float(self.row[f"{end}_lat"])


GROUPS: dict[str, Callable[[Trip], bool]] = {
    "All": lambda _: True,
    "By day": lambda trip: 8 <= trip.solar_hour < 18,
    "At night": lambda trip: trip.solar_hour < 5,
    "Under 3 km": lambda trip: float(trip.row.get("metres", "nan")) < 3_000,
    "Over 12 km": lambda trip: float(trip.row.get("metres", "nan")) > 12_000,
}


def request_of(trips: list[Trip]) -> Json:
    """Each trip is a route that starts when it did, with one order pinned to it."""

    def place(trip: Trip, end: str, fields: Json) -> Json:
        return {"attributes": fields, "geometry": dict(zip("xy", trip.point(end), strict=True))}

    depots, orders, routes = [], [], []
    for number, trip in enumerate(trips):
        name, start = str(number), round(trip.start.timestamp() * 1000)
        depots.append(place(trip, "from", {"Name": name}))
        orders.append(place(trip, "to", {"Name": name, "RouteName": name, "Sequence": 2, "AssignmentRule": 1}))
        fields = {"Name": name, "StartDepotName": name, "EarliestStartTime": start, "LatestStartTime": start}
        routes.append({"attributes": fields})
    return {
        "depots": {"features": depots},
        "orders": {"features": orders},
        "routes": {"features": routes},
        "time_units": "Seconds",
        "time_zone_usage_for_time_fields": "UTC",
        "populate_route_lines": False,
    }


def planned(trips: list[Trip], graph: Path) -> list[float]:
    """The trips are in order of time, and go in batches that keep to a request's limits."""
    seconds: list[float] = []
    while rest := trips[len(seconds) :]:
        batch = [trip for trip in rest[:MOST_ROUTES] if (trip.start - rest[0].start).days < MOST_DAYS]
        result = product.solve(request_of(batch), "--graph", graph, "--time-limit", 1)
        times = {route["Name"]: route["TotalTravelTime"] for route in product.rows(result, "out_routes")}
        seconds += [times[str(number)] or 0 for number in range(len(batch))]
    return seconds


def osrm_table(engine: osrm.OSRM, points: list[tuple[float, float]]) -> list[list[float]]:
    answer = engine.Table(osrm.TableParameters(coordinates=points, annotations=["duration"], generate_hints=False))
    return [[cell or 0 for cell in row] for row in answer["durations"]]


def print_row(label: str, trips: list[Trip], seconds: list[float]) -> None:
    ratios = [guess / trip.seconds for trip, guess in zip(trips, seconds, strict=True)]
    errors = [abs(ratio - 1) for ratio in ratios]
    groups = [[r for trip, r in zip(trips, ratios, strict=True) if holds(trip)] for holds in GROUPS.values()]
    cells = [f"{statistics.median(errors):.1%}", f"{statistics.quantiles(errors, n=10)[-1]:.0%}"]
    cells += [f"{statistics.median(group):.2f}" if group else "" for group in groups]
    print(f"| {label} | {' | '.join(cells)} |", flush=True)


def learnt_region(osm: Path, lesson: list[Trip], folder: Path) -> Path:
    with (folder / "trips.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, COLUMNS, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(trip.row for trip in lesson)
    product.run("graph", osm, "--out", folder / "region", "--no-walking", "--trips", folder / "trips.csv")
    return folder / "region"


def compare_with_trips(osm: Path, sheet: Path, sizes: list[int], engine: osrm.OSRM, folder: Path) -> None:
    with sheet.open(newline="", encoding="utf-8-sig") as file:
        trips = sorted(map(Trip, csv.DictReader(file)), key=lambda trip: trip.start)
    halves = [int(trip.row.get("vehicle", number)) % 2 for number, trip in enumerate(trips)]
    exam, lesson = ([t for t, own in zip(trips, halves, strict=True) if own == half] for half in (0, 1))
    random.Random(1).shuffle(lesson)
    print(f"{len(exam)} trips. After the errors come the medians of planned over real time.\n")
    print(f"| | Median error | Nine in ten within | {' | '.join(GROUPS)} |\n|---|{'--:|' * (2 + len(GROUPS))}")
    print_row("OSRM", exam, [osrm_table(engine, [trip.point("from"), trip.point("to")])[0][1] for trip in exam])
    with product.region(osm) as graph:
        print_row("milkrun, from the map alone", exam, planned(exam, graph))
    for size in [*sizes, len(lesson)]:
        graph = learnt_region(osm, lesson[:size], folder)
        print_row(f"milkrun, learnt from {size:,} trips", exam, planned(exam, graph))


def compare_with_osrm(osm: Path, engine: osrm.OSRM) -> None:
    request = matrix_days.all_on(osm, 200)["plain"]
    places = request["depots"]["features"] + request["orders"]["features"]
    theirs = osrm_table(engine, [(place["geometry"]["x"], place["geometry"]["y"]) for place in places])
    with product.region(osm) as graph:
        ours = product.travel_matrix({**request, "time_units": "Seconds"}, graph)["time"]
    pairs = [pair for rows in zip(ours, theirs, strict=True) for pair in zip(*rows, strict=True) if all(pair)]
    low, middle, high = statistics.quantiles((own / peer for own, peer in pairs), n=4)
    print(f"milkrun's times over OSRM's, for {len(pairs)} pairs: median {middle:.2f}, quartiles {low:.2f} {high:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map", type=Path, help="an .osm.pbf file")
    parser.add_argument("trips", type=Path, nargs="?", help=f"a CSV file of {', '.join(COLUMNS)}, metres and vehicle")
    parser.add_argument(
        "--also-from", type=int, nargs="*", default=[100], help="smaller numbers of trips to learn from"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        engine = matrix.prepare_osrm(options.map, Path(name))
        if options.trips:
            compare_with_trips(options.map, options.trips, options.also_from, engine, Path(name))
        else:
            compare_with_osrm(options.map, engine)


if __name__ == "__main__":
    main()
