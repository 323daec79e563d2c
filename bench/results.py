"""The rows of a race, their CSV file, and the gaps that they add up to."""

import csv
from collections import defaultdict
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from statistics import mean


@dataclass(frozen=True)
class Row:
    """One run. A plan with a fault has no cost."""

    instance: str
    solver: str
    threads: int
    seconds: float
    seed: int
    cost: float | None
    best_known: float | None
    wall_seconds: float
    fault: str

    def entrant(self) -> str:
        return self.solver if self.threads == 1 else f"{self.solver}, {self.threads} threads"


def append(path: Path, row: Row) -> None:
    is_new = not path.exists()
    with path.open("a", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, [field.name for field in fields(Row)])
        if is_new:
            writer.writeheader()
        writer.writerow(asdict(row))


def read(path: Path) -> list[Row]:
    if not path.exists():
        return []
    with path.open(newline="", encoding="utf-8") as file:
        return [
            Row(
                line["instance"],
                line["solver"],
                int(line["threads"]),
                float(line["seconds"]),
                int(line["seed"]),
                float(line["cost"]) if line["cost"] else None,
                float(line["best_known"]) if line["best_known"] else None,
                float(line["wall_seconds"]),
                line["fault"],
            )
            for line in csv.DictReader(file)
        ]


def gaps(rows: list[Row]) -> dict[tuple[str, float], dict[str, float]]:
    """For each entrant and time limit, each instance's percent above its record, averaged over the sound runs.

    An instance with no published record is measured from the cheapest plan in these rows.
    """
    costs = [(row, row.cost) for row in rows if row.cost is not None]
    seen: dict[tuple[str, float], dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for row, cost in costs:
        record = row.best_known or min(other for peer, other in costs if peer.instance == row.instance)
        seen[row.entrant(), row.seconds][row.instance].append(100 * (cost / record - 1))
    return {key: {instance: mean(runs) for instance, runs in seen[key].items()} for key in sorted(seen)}


def mean_gaps(rows: list[Row]) -> dict[tuple[str, float], float]:
    """Means over the instances that every entrant solved at every time limit, so that they can be compared."""
    by_instance = gaps(rows)
    common = {row.instance for row in rows}.intersection(*by_instance.values())
    return {key: mean(found[instance] for instance in common) for key, found in by_instance.items() if common}
