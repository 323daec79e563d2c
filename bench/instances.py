"""Reads public instances: VRPLIB files (CVRP, VRPTW, MDVRPTW, SDVRPTW, HFVRP, MTVRPTWR) and Li and Lim's."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

import numpy as np

from day import FOR_EVER, Day, Matrix, Place, Vehicle

Sections = defaultdict[str, list[list[float]]]


@dataclass(frozen=True)
class Family:
    """How a family's distances were rounded when its records were set, and what turns a record into our cost."""

    scale: int
    truncates: bool
    record_factor: float | None


# Release dates are dropped from MTVRPTWR and Li and Lim's records count vehicles first, so their records do not apply.
FAMILIES = {
    "CVRP": Family(1, truncates=False, record_factor=1),
    "VRPTW": Family(10, truncates=True, record_factor=10),
    "MTVRPTWR": Family(10, truncates=True, record_factor=None),
    "MDVRPTW": Family(1000, truncates=False, record_factor=1),
    "SDVRPTW": Family(1000, truncates=False, record_factor=1),
    "HFVRP": Family(100, truncates=False, record_factor=0.1),
    "PDPTW": Family(100, truncates=False, record_factor=None),
}


def find(path: Path) -> list[Path]:
    """The file itself, or every instance under a folder."""
    return [path] if path.is_file() else sorted(file for file in path.rglob("*") if file.suffix in (".vrp", ".txt"))


def load(path: Path) -> tuple[Day, Matrix]:
    text = path.read_text(encoding="utf-8")
    instance = _Instance(*parse_vrplib(text)) if "_SECTION" in text else _read_li_lim(text)
    places = [instance.place(node) for node in range(len(instance.sections["NODE_COORD"]))]
    vehicles = [instance.vehicle(number, places) for number in range(instance.fleet_size())]
    pairs = [(int(first), int(second)) for first, second in instance.sections["PAIR"]]
    best_known = _record(path.with_suffix(".sol"), instance.family)
    return Day(path.stem, instance.depot_count, places, vehicles, pairs, best_known), instance.matrix()


class _Instance:
    def __init__(self, head: dict[str, str], sections: Sections) -> None:
        self.head = head
        self.sections = sections
        self.kind = head["TYPE"]
        self.family = FAMILIES[self.kind]
        self.depot_count = sum(row[0] > 0 for row in sections["DEPOT"]) or 1
        self.allowed = [{int(node) - 1 for node in row[1:]} for row in sections["VEHICLES_ALLOWED_CLIENTS"]]

    def matrix(self) -> Matrix:
        spots = np.array([row[1:] for row in self.sections["NODE_COORD"]])
        exact = np.linalg.norm(spots[:, None] - spots[None, :], axis=2) * self.family.scale
        metres = (np.trunc(exact) if self.family.truncates else np.rint(exact)).astype(np.int64)
        # Time plays no part in HFVRP, and its scaled routes would run for longer than a plan may.
        return Matrix(metres // self.family.scale if self.kind == "HFVRP" else metres, metres)

    def place(self, node: int) -> Place:
        windows = self.sections["TIME_WINDOW"]
        opens, closes = map(self._scaled, windows[node][1:]) if windows else (0, FOR_EVER)
        if node < self.depot_count:
            return Place(opens, closes)
        demand = int(self._cell("DEMAND", node, 0))
        collects = self.kind == "PDPTW" and demand > 0
        return Place(
            opens,
            closes,
            service=self._scaled(self._cell("SERVICE_TIME", node, 0)),
            delivery=0 if collects else abs(demand),
            pickup=demand if collects else 0,
            specialty=self._specialty(node),
        )

    def fleet_size(self) -> int:
        if "VEHICLES" in self.head:
            return int(self.head["VEHICLES"])
        fewest = math.ceil(sum(row[1] for row in self.sections["DEMAND"]) / float(self.head["CAPACITY"]))
        return int(fewest * 1.2) + 5

    def vehicle(self, number: int, places: list[Place]) -> Vehicle:
        depot = int(self._cell("VEHICLES_DEPOT", number, 1)) - 1
        hours = places[depot]
        longest = self.head.get("VEHICLES_MAX_DURATION")
        clients = self.allowed[number] if self.allowed else set()
        return Vehicle(
            depot,
            capacity=int(self._cell("CAPACITY", number, 0)),
            earliest_start=hours.opens,
            latest_start=hours.opens if hours.closes == FOR_EVER else hours.closes,
            max_duration=self._scaled(float(longest)) if longest else FOR_EVER,
            fixed_cost=Fraction(self._scaled(self._cell("VEHICLES_FIXED_COST", number, 0))),
            cost_per_metre=Fraction(str(self._cell("VEHICLES_UNIT_DISTANCE_COST", number, 1))),
            specialties=tuple(sorted({places[node].specialty for node in clients} - {""})),
            renews=self.kind == "MTVRPTWR",
        )

    def _specialty(self, node: int) -> str:
        """Orders that the same vehicles may serve share a specialty, named for that set of vehicles."""
        able = sum(1 << number for number, nodes in enumerate(self.allowed) if node in nodes)
        return f"s{able:x}" if self.allowed else ""

    def _cell(self, name: str, row: int, default: float) -> float:
        """A figure is given for each row, once for all of them, or not at all."""
        return self.sections[name][row][1] if self.sections[name] else float(self.head.get(name, default))

    def _scaled(self, amount: float) -> int:
        return round(amount * self.family.scale)


def parse_vrplib(text: str) -> tuple[dict[str, str], Sections]:
    """The fields at the head of a file, and the rows of each section."""
    head: dict[str, str] = {}
    sections: Sections = defaultdict(list)
    name = ""
    for line in map(str.strip, text.splitlines()):
        if line.endswith("_SECTION"):
            name = line.removesuffix("_SECTION")
        elif not name and ":" in line:
            field, content = line.split(":", 1)
            head[field.strip()] = content.strip()
        elif line and line != "EOF":
            sections[name].append([float(word) for word in line.split()])
    return head, sections


def _read_li_lim(text: str) -> _Instance:
    fleet, *lines = (line.split() for line in text.splitlines() if line.strip())
    sections: Sections = defaultdict(list)
    for node, x, y, demand, opens, closes, service, _, delivered_at in (map(float, line) for line in lines):
        sections["NODE_COORD"].append([node, x, y])
        sections["DEMAND"].append([node, demand])
        sections["TIME_WINDOW"].append([node, opens, closes])
        sections["SERVICE_TIME"].append([node, service])
        if delivered_at:
            sections["PAIR"].append([node, delivered_at])
    return _Instance({"TYPE": "PDPTW", "VEHICLES": fleet[0], "CAPACITY": fleet[1]}, sections)


def _record(solution: Path, family: Family) -> float | None:
    if family.record_factor is None or not solution.exists():
        return None
    cost = re.search(r"^Cost:? *([\d.]+)", solution.read_text(encoding="utf-8"), re.MULTILINE)
    return float(cost[1]) * family.record_factor if cost else None
