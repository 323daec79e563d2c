"""Runs milkrun as a user does. Set MILKRUN to use another command than this clone's."""

import json
import os
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from day import FOR_EVER, MIDNIGHT_MS, Day, Json, Matrix, Place, Tour, Vehicle

ROOT = Path(__file__).resolve().parent.parent
COMMAND = os.environ.get("MILKRUN", str(ROOT / "milkrun"))


class ProductError(Exception):
    """The command failed."""


def run(*arguments: object) -> None:
    done = subprocess.run([COMMAND, *map(str, arguments)], capture_output=True, text=True, check=False)
    if done.returncode:
        raise ProductError(f"milkrun {arguments[0]} exited with {done.returncode}: {done.stderr[-500:]}")


@contextmanager
def region(osm: Path) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        run("graph", osm, "--out", Path(folder, "region"))
        yield Path(folder, "region")


def solve(request: Json, *options: object) -> Json:
    return _answer("solve", request, "out", "out/result.json", options)


def travel_matrix(request: Json, graph: Path) -> Json:
    return _answer("matrix", request, "matrix.json", "matrix.json", ("--graph", graph))


def rows(document: Json, table: str) -> list[Json]:
    return [feature["attributes"] for feature in document[table]["features"]]


def request_of(day: Day, matrix: Matrix | None = None) -> Json:
    """Without a matrix, the places need coordinates."""
    places = [_place(number, place, number >= day.depot_count) for number, place in enumerate(day.places)]
    renewals = [{"RouteName": str(n), "DepotName": str(v.depot)} for n, v in enumerate(day.vehicles) if v.renews]
    request: Json = {
        "time_units": "Seconds",
        "distance_units": "Meters",
        "excess_transit_factor": "Low",
        "spatially_cluster_routes": False,
        "depots": {"features": places[: day.depot_count]},
        "orders": {"features": places[day.depot_count :]},
        "routes": _table([_route(number, vehicle, len(places)) for number, vehicle in enumerate(day.vehicles)]),
        "route_renewals": _table(renewals),
        "order_pairs": _table([{"FirstOrderName": str(a), "SecondOrderName": str(b)} for a, b in day.pairs]),
    }
    if matrix:
        request["travel_matrix"] = {"time": matrix.seconds.tolist(), "distance": matrix.metres.tolist()}
    return request


def tours_of(result: Json) -> list[Tour]:
    """Reads the answer to a request made by `request_of`."""
    by_route = defaultdict(list)
    for stop in rows(result, "out_stops"):
        by_route[int(stop["RouteName"])].append(stop)
    return [
        Tour(vehicle, (stops[0]["ArriveTime"] - MIDNIGHT_MS) / 1000, [int(stop["Name"]) for stop in stops[1:-1]])
        for vehicle, stops in by_route.items()
    ]


def _answer(command: str, request: Json, out: str, written: str, options: tuple[object, ...]) -> Json:
    with _saved(request) as file:
        run(command, file, "--out", file.parent / out, *options)
        answer: Json = json.loads((file.parent / written).read_text(encoding="utf-8"))
        return answer


@contextmanager
def _saved(request: Json) -> Iterator[Path]:
    """The request as a file, in a temporary folder of its own."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "request.json")
        file.write_text(json.dumps(request), encoding="utf-8")
        yield file


def _table(records: list[Json]) -> Json:
    return {"features": [{"attributes": record} for record in records]}


def _moment(second: int) -> int | None:
    return None if second == FOR_EVER else MIDNIGHT_MS + 1000 * second


def _place(number: int, place: Place, is_order: bool) -> Json:
    fields: Json = {"Name": str(number)}
    if place.closes < FOR_EVER:
        fields |= {"TimeWindowStart1": _moment(place.opens), "TimeWindowEnd1": _moment(place.closes)}
    if is_order:
        fields |= {
            "ServiceTime": place.service,
            "MaxViolationTime1": 0,
            "DeliveryQuantities": str(place.delivery or ""),
            "PickupQuantities": str(place.pickup or ""),
            "SpecialtyNames": place.specialty,
        }
    geometry = {"geometry": {"x": place.lon_lat[0], "y": place.lon_lat[1]}} if place.lon_lat else {}
    return {"attributes": fields, **geometry}


def _route(number: int, vehicle: Vehicle, most_orders: int) -> Json:
    return {
        "Name": str(number),
        "StartDepotName": str(vehicle.depot),
        "EndDepotName": str(vehicle.depot),
        "EarliestStartTime": _moment(vehicle.earliest_start),
        "LatestStartTime": _moment(vehicle.latest_start),
        "Capacities": str(vehicle.capacity),
        "FixedCost": float(vehicle.fixed_cost),
        "CostPerUnitTime": float(vehicle.cost_per_second),
        "CostPerUnitDistance": float(vehicle.cost_per_metre),
        "MaxOrderCount": most_orders,
        "MaxTotalTime": None if vehicle.max_duration == FOR_EVER else vehicle.max_duration,
        "SpecialtyNames": " ".join(vehicle.specialties),
    }
