"""A benchmark problem in whole seconds and metres, which both solvers can state exactly."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

Json = dict[str, Any]

MIDNIGHT_MS = 1_799_971_200_000
FOR_EVER = 2**31 - 1


@dataclass(frozen=True)
class Place:
    """A depot or an order. Its window is hard, and counts from midnight."""

    opens: int = 0
    closes: int = FOR_EVER
    service: int = 0
    delivery: int = 0
    pickup: int = 0
    specialty: str = ""
    lon_lat: tuple[float, float] | None = None


@dataclass(frozen=True)
class Vehicle:
    """It starts and ends at its depot, where it may also reload if `renews`."""

    depot: int
    capacity: int
    earliest_start: int = 0
    latest_start: int = 0
    max_duration: int = FOR_EVER
    fixed_cost: Fraction = Fraction(0)
    cost_per_second: Fraction = Fraction(0)
    cost_per_metre: Fraction = Fraction(1)
    specialties: tuple[str, ...] = ()
    renews: bool = False


@dataclass(frozen=True)
class Matrix:
    seconds: NDArray[np.int64]
    metres: NDArray[np.int64]


@dataclass(frozen=True)
class Tour:
    """A used vehicle, and the places that it calls at between leaving and returning."""

    vehicle: int
    start: float
    calls: list[int]


@dataclass(frozen=True)
class Day:
    """Places are numbered with the depots first, and are named by their numbers."""

    name: str
    depot_count: int
    places: list[Place]
    vehicles: list[Vehicle]
    pairs: list[tuple[int, int]]
    best_known: float | None = None

    def orders(self) -> range:
        return range(self.depot_count, len(self.places))

    def unpaired(self) -> list[int]:
        paired = {order for pair in self.pairs for order in pair}
        return [order for order in self.orders() if order not in paired]
