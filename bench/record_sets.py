"""Turns public benchmarks with rich rules into requests. Times are rounded up, so no plan gains by that."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

import instances
import product
from day import MIDNIGHT_MS, Day, Json, Matrix, Place, Vehicle

MINUTE, HOUR = 60, 3600
METRES_PER_UNIT = 1000
FEET_PER_MILE = 5280
DEAR_VEHICLE = Fraction(10_000)


@dataclass(frozen=True)
class Posed:
    """A request, and the metres in it that make one unit of the instance's distance."""

    request: Json
    metres_per_unit: int = 1


def dial_a_ride(text: str, _: int) -> Posed:
    """Cordeau's. Their ride ends as service begins and ours on arrival, so pickups open late enough for both."""
    (vans, _count, shift, seats, ride), *nodes = _numbers(text)
    half = (len(nodes) - 1) // 2
    hours = _place(nodes[0][5], nodes[-1 if len(nodes) % 2 == 0 else 0][6])
    places = [hours, *(_place(n[5], n[6], n[3], n[4]) for n in nodes[1 : 2 * half + 1])]
    for at in range(1, half + 1):
        soonest = places[at + half].opens - round(ride * MINUTE) - places[at].service
        places[at] = replace(places[at], opens=max(places[at].opens, soonest))
    van = Vehicle(0, int(seats), hours.opens, hours.closes, round(shift * MINUTE))
    day = Day("", 1, places, [van] * int(vans), _halves(half))
    request = product.request_of(day, _matrix(_straight([n[1:3] for n in nodes[: len(places)]])))
    for pair in product.rows(request, "order_pairs"):
        pair["MaxTransitTime"] = ride * MINUTE
    return Posed(request, METRES_PER_UNIT)


def pairs(text: str, vehicles: int) -> Posed:
    """Sartori and Buriol's: the fewest vehicles, and then the fewest minutes of driving."""
    head, body = text.replace("EOF", "").split("NODES")
    nodes, edges = map(_numbers, body.split("EDGES"))
    capacity = int(head.split("CAPACITY:")[1])
    fleet = [Vehicle(0, capacity, fixed_cost=DEAR_VEHICLE)] * (vehicles * 3 // 2)
    day = Day("", 1, [_place(n[4], n[5], n[6], n[3]) for n in nodes], fleet, _halves(len(nodes) // 2))
    return Posed(product.request_of(day, _matrix(np.array(edges), 1)))


def orienteering(text: str, vehicles: int) -> Posed:
    """Righini and Salani's, with distances cut to two decimals: the most revenue that a fixed fleet can earn."""
    nodes = _numbers(text)[2:]
    day = Day("", 1, [_place(n[-2], n[-1], n[3]) for n in nodes], [Vehicle(0, 0)] * vehicles, [])
    request = product.request_of(day, _matrix(np.floor(_straight([n[1:3] for n in nodes]) * 100) / 100))
    for order, node in zip(product.rows(request, "orders"), nodes[1:], strict=True):
        order["Revenue"] = node[4]
    return Posed(request, METRES_PER_UNIT)


def one_route_with_windows(text: str, _: int) -> Posed:
    (count,), *lines = _numbers(text)
    legs, windows = lines[: int(count)], lines[int(count) :]
    day = Day("", 1, [_place(*window) for window in windows], [Vehicle(0, 0)], [])
    return Posed(product.request_of(day, _matrix(np.array(legs), 1)))


def without_windows(text: str, _: int) -> Posed:
    """A VRPLIB file: one route, loads, or pickups with deliveries. Only the last keeps its distances unrounded."""
    head, sections = instances.parse_vrplib(text)
    distances = _straight([row[1:] for row in sections["NODE_COORD"]])
    both = [Place(pickup=int(row[-2]), delivery=int(row[-1])) for row in sections["PICKUP_AND_DELIVERY"]]
    places = both or [Place(delivery=int(row[1])) for row in sections["DEMAND"]] or [Place()] * len(distances)
    capacity = int(head.get("CAPACITY", 0))
    goods = max(sum(place.delivery for place in places), sum(place.pickup for place in places))
    fewest = goods / capacity if capacity else 0
    day = Day("", 1, places, [Vehicle(0, capacity)] * (math.floor(fewest * 1.25) + 1), [])
    scale = METRES_PER_UNIT if both else 1
    matrix = Matrix(np.rint(distances).astype(np.int64), np.rint(distances * scale).astype(np.int64))
    return Posed(product.request_of(day, matrix), scale)


def waste(text: str, _: int) -> Posed:
    """Kim, Kim and Sahoo's: bins, landfills and lunch on a grid of streets. Their cap on a day's waste is left out."""
    lines = text.splitlines()
    capacity, _daily, most_stops, lunch, mph = (float(line.split()[0]) for line in lines[:5])
    depot, bins, landfills = ([n for n in _numbers("\n".join(lines[6:])) if n[7] == kind] for kind in range(3))
    nodes = depot + landfills + bins
    places = [Place(_clock(n[3]), _clock(n[4]), int(n[5]), pickup=round(100 * n[6])) for n in nodes]
    spots = np.array([n[1:3] for n in nodes])
    miles = np.abs(spots[:, None] - spots[None, :]).sum(axis=2) / FEET_PER_MILE
    truck = Vehicle(0, round(100 * capacity), places[0].opens, places[0].opens)
    day = Day("", 1 + len(landfills), places, [truck] * (6 + len(bins) // 100), [])
    request = product.request_of(day, _matrix(miles, seconds_per_unit=HOUR / mph))
    eleven = MIDNIGHT_MS + 11_000 * HOUR
    rest = {"ServiceTime": lunch, "TimeWindowStart": eleven, "TimeWindowEnd": eleven + 1000 * HOUR}
    names = [route["Name"] for route in product.rows(request, "routes")]
    for route in product.rows(request, "routes"):
        route |= {"EndEmpty": True, "MaxOrderCount": int(most_stops)}
    request["breaks"] = [{"RouteName": name, "MaxViolationTime": 0, **rest} for name in names]
    request["route_renewals"] = [
        {"RouteName": name, "DepotName": str(at), "ServiceTime": places[at].service}
        for name in names
        for at in range(1, day.depot_count)
    ]
    return Posed(request, METRES_PER_UNIT)


READERS: dict[str, Callable[[str, int], Posed]] = {
    "dial-a-ride": dial_a_ride,
    "pairs": pairs,
    "orienteering": orienteering,
    "one route": without_windows,
    "one route with windows": one_route_with_windows,
    "pickups with deliveries": without_windows,
    "waste": waste,
    "large": without_windows,
}


def _numbers(text: str) -> list[list[float]]:
    rows = (line.partition("#")[0].split() for line in text.splitlines())
    return [list(map(float, row)) for row in rows if row]


def _place(opens: float, closes: float, service: float = 0, load: float = 0) -> Place:
    """Times are in minutes, and a load is picked up if it is positive."""
    seconds = (round(minutes * MINUTE) for minutes in (opens, closes, service))
    return Place(next(seconds), next(seconds), next(seconds), delivery=int(max(0, -load)), pickup=int(max(0, load)))


def _clock(hhmm: float) -> int:
    hours, minutes = divmod(int(hhmm), 100)
    return hours * HOUR + minutes * MINUTE


def _halves(half: int) -> list[tuple[int, int]]:
    return [(at, at + half) for at in range(1, half + 1)]


def _straight(spots: list[list[float]]) -> NDArray[np.float64]:
    east, north = np.array(spots).T
    distances: NDArray[np.float64] = np.hypot(east[:, None] - east, north[:, None] - north)
    return distances


def _matrix(units: NDArray[np.float64], metres: int = METRES_PER_UNIT, seconds_per_unit: float = MINUTE) -> Matrix:
    return Matrix(np.ceil(units * seconds_per_unit - 1e-6).astype(np.int64), np.rint(units * metres).astype(np.int64))
