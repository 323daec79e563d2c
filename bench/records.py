#!/usr/bin/env python3
"""Sets milkrun's plans, from one search thread, beside the published records of benchmarks with rich rules."""

import argparse
import csv
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

import product
from day import Json
from record_sets import READERS, Posed


@dataclass(frozen=True)
class Record:
    """A distance, or in orienteering a revenue. It names its vehicles only where they count."""

    kind: str
    value: float
    vehicles: int


def read_records() -> dict[str, Record]:
    with Path(__file__).with_suffix(".csv").open(newline="", encoding="utf-8") as file:
        return {
            row["instance"]: Record(row["kind"], float(row["record"]), int(row["vehicles"] or 0))
            for row in csv.DictReader(file)
        }


def gap(record: Record, posed: Posed, result: Json) -> float:
    """In per cent. Where vehicles count, it is the mean of the gaps in vehicles and in distance."""
    left_out = {stop["Name"] for stop in product.rows(result, "out_unassigned_stops")}
    if record.kind == "orienteering":
        earned = sum(
            order["Revenue"] for order in product.rows(posed.request, "orders") if order["Name"] not in left_out
        )
        return float(100 * (1 - earned / record.value))
    if left_out:
        raise product.ProductError(f"{len(left_out)} orders are left out")
    routes = [route for route in product.rows(result, "out_routes") if route["OrderCount"]]
    ratios = [sum(route["TotalDistance"] for route in routes) / posed.metres_per_unit / record.value]
    if record.vehicles:
        ratios.append(len(routes) / record.vehicles)
    return float(100 * (mean(ratios) - 1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds any of the instances in records.csv, at any depth")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seeds", nargs="+", type=int, default=[1, 2, 3])
    options = parser.parse_args()
    files = {file.stem: file for file in options.folder.rglob("*.*") if file.suffix != ".sol"}
    print("| Instance | Kind | Orders | Mean gap | Worst |\n|---|---|--:|--:|--:|")
    table = []
    for name, record in read_records().items():
        if name in files:
            posed = READERS[record.kind](files[name].read_text(encoding="latin-1"), record.vehicles)
            limits = ("--threads", 1, "--time-limit", options.seconds)
            gaps = [gap(record, posed, product.solve(posed.request, *limits, "--seed", seed)) for seed in options.seeds]
            orders = len(product.rows(posed.request, "orders"))
            print(f"| {name} | {record.kind} | {orders:,} | {mean(gaps):.2f}% | {max(gaps):.2f}% |", flush=True)
            table.append(gaps)
    if not table:
        parser.error("the folder holds none of the instances")
    print(f"| All | | | {mean(map(mean, table)):.2f}% | {max(map(max, table)):.2f}% |")


if __name__ == "__main__":
    main()
