"""PyVRP, the peer for plans."""

import math
from collections import defaultdict
from typing import Any

import numpy as np
import pyvrp
from numpy.typing import NDArray
from pyvrp.stop import MaxRuntime

from day import Day, Matrix, Place, Tour, Vehicle

# A specialty is a further dimension of the load, of which a vehicle holds plenty or none.
SPECIALTY_LOAD = 100


def solve(day: Day, matrix: Matrix, seconds: float, seed: int) -> list[Tour]:
    fleets: dict[Vehicle, list[int]] = defaultdict(list)
    for number, vehicle in enumerate(day.vehicles):
        fleets[vehicle].append(number)
    data = _Translation(day, matrix).problem(fleets)
    best = pyvrp.solve(data, MaxRuntime(seconds), seed=seed, collect_stats=False).best
    singles = day.unpaired()
    idle = list(fleets.values())

    def place(activity: pyvrp.ScheduledActivity) -> int:
        if activity.is_depot():
            return activity.idx
        return singles[activity.idx] if activity.is_client() else day.pairs[activity.idx][activity.is_delivery()]

    return [
        Tour(idle[route.vehicle_type()].pop(), route.start_time(), [place(stop) for stop in route.schedule()[1:-1]])
        for route in best.routes()
    ]


def _cells(cells: NDArray[np.int64]) -> Any:  # noqa: ANN401 (PyVRP's stubs give a matrix a type that no array has)
    return cells


class _Translation:
    def __init__(self, day: Day, matrix: Matrix) -> None:
        self.day = day
        self.matrix = matrix
        self.specialties = sorted({place.specialty for place in day.places} - {""})
        rates = (rate for v in day.vehicles for rate in (v.fixed_cost, v.cost_per_second, v.cost_per_metre))
        self.money = math.lcm(*(rate.denominator for rate in rates))
        # PyVRP's penalties have a fixed range, so its own reader scales loads with costs. So do we.
        first = day.vehicles[0]
        leg = first.cost_per_second * float(matrix.seconds.mean()) + first.cost_per_metre * float(matrix.metres.mean())
        self.weight = max(1, round(self.money * leg / 500))

    def problem(self, fleets: dict[Vehicle, list[int]]) -> pyvrp.ProblemData:
        places = self.day.places
        return pyvrp.ProblemData(
            [pyvrp.Location(0, 0) for _ in places],
            [self._client(order, places[order]) for order in self.day.unpaired()],
            [pyvrp.Depot(depot, places[depot].opens, places[depot].closes) for depot in range(self.day.depot_count)],
            [self._vehicle_type(vehicle, len(numbers)) for vehicle, numbers in fleets.items()],
            [_cells(self.matrix.metres)],
            [_cells(self.matrix.seconds)],
            shipments=[self._shipment(first, second) for first, second in self.day.pairs],
        )

    def _client(self, number: int, order: Place) -> pyvrp.Client:
        delivery = self._load(order.delivery, (order.specialty,), SPECIALTY_LOAD)
        return pyvrp.Client(number, delivery, self._load(order.pickup), order.service, order.opens, order.closes)

    def _shipment(self, first: int, second: int) -> pyvrp.Shipment:
        a, b = self.day.places[first], self.day.places[second]
        return pyvrp.Shipment(
            first, second, a.opens, a.closes, a.service, b.opens, b.closes, b.service, self._load(a.pickup)
        )

    def _vehicle_type(self, vehicle: Vehicle, count: int) -> pyvrp.VehicleType:
        return pyvrp.VehicleType(
            count,
            self._load(vehicle.capacity, vehicle.specialties, SPECIALTY_LOAD * len(self.day.orders())),
            vehicle.depot,
            vehicle.depot,
            int(vehicle.fixed_cost * self.money),
            vehicle.earliest_start,
            self.day.places[vehicle.depot].closes,
            vehicle.max_duration,
            unit_distance_cost=int(vehicle.cost_per_metre * self.money),
            unit_duration_cost=int(vehicle.cost_per_second * self.money),
            start_late=vehicle.latest_start,
            reload_depots=[vehicle.depot] if vehicle.renews else [],
        )

    def _load(self, amount: int, specialties: tuple[str, ...] = (), each: int = 0) -> list[int]:
        return [self.weight * amount] + [self.weight * each * (name in specialties) for name in self.specialties]
