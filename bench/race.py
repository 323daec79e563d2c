#!/usr/bin/env python3
"""Races milkrun against PyVRP: the same problems, the same seconds, and cores of its own for each run."""

import argparse
import itertools
import multiprocessing
import os
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import city
import instances
import judge
import peer
import plot
import product
import results
from day import Day, Matrix, Tour
from results import Row

MILKRUN, PYVRP = "milkrun", "PyVRP"
STRATEGIES = {MILKRUN: "all", "milkrun-only": "milkrun", "jsprit-only": "jsprit"}
GRACE_SECONDS = 1


@dataclass(frozen=True)
class Heat:
    solver: str
    threads: int
    seconds: float
    seed: int


def run(day: Day, matrix: Matrix, heat: Heat) -> Row:
    began = time.monotonic()
    try:
        cost, fault = judge.cost(day, matrix, _solve(day, matrix, heat)), ""
    except (judge.UnsoundPlanError, product.ProductError) as error:
        cost, fault = None, str(error)
    wall = round(time.monotonic() - began, 1)
    return Row(day.name, heat.solver, heat.threads, heat.seconds, heat.seed, cost, day.best_known, wall, fault)


def _solve(day: Day, matrix: Matrix, heat: Heat) -> list[Tour]:
    if heat.solver == PYVRP:
        return peer.solve(day, matrix, heat.seconds, heat.seed)
    options = ("--time-limit", f"{heat.seconds:g}", "--threads", heat.threads, "--seed", heat.seed)
    request = product.request_of(day, matrix) | {"overrides": {"strategies": STRATEGIES[heat.solver]}}
    result = product.solve(request, *options)
    searched = result["statistics"]["search_seconds"]
    if searched > heat.seconds + GRACE_SECONDS:
        raise product.ProductError(f"searched for {searched:.1f} s")
    return product.tours_of(result)


def _run_side_by_side(day: Day, matrix: Matrix, heats: list[Heat], threads: int) -> Iterator[Row]:
    """Only Linux can hold a process to its cores; elsewhere the runs take turns."""
    cores = sorted(os.sched_getaffinity(0)) if sys.platform == "linux" else []
    lanes = max(1, len(cores) // threads)
    shares: multiprocessing.SimpleQueue[list[int]] = multiprocessing.SimpleQueue()
    for lane in range(lanes):
        shares.put(cores[lane * threads : (lane + 1) * threads])
    with ProcessPoolExecutor(lanes, initializer=_take_cores, initargs=(shares,)) as pool:
        yield from pool.map(run, itertools.repeat(day), itertools.repeat(matrix), heats)


def _take_cores(shares: "multiprocessing.SimpleQueue[list[int]]") -> None:
    if sys.platform == "linux":
        os.sched_setaffinity(0, shares.get())


def _problems(options: argparse.Namespace) -> Iterator[tuple[Day, Matrix]]:
    for path in options.instances:
        yield from map(instances.load, instances.find(path))
    if options.map:
        with product.region(options.map) as graph:
            yield city.with_matrix(city.day_on(options.map, options.orders), graph)


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", nargs="*", type=Path, help="instance files, or folders of them")
    parser.add_argument("--map", type=Path, help="an .osm.pbf file, to race on a made-up day there too")
    parser.add_argument("--orders", type=int, default=2000, help="the size of that day")
    parser.add_argument("--seconds", nargs="+", type=float, default=[30])
    parser.add_argument("--seeds", nargs="+", type=int, default=[1])
    parser.add_argument("--threads", nargs="+", type=int, default=[1], help="for milkrun; the others have one")
    parser.add_argument("--solvers", nargs="+", choices=[PYVRP, *STRATEGIES], default=[MILKRUN, PYVRP])
    parser.add_argument("--out", type=Path, default=Path("race.csv"), help="runs already in it are not repeated")
    options = parser.parse_args()
    if not options.instances and not options.map:
        parser.error("give some instances or a map")
    return options


def main() -> None:
    options = _options()
    entrants = [(name, count) for name in options.solvers for count in (options.threads if name == MILKRUN else [1])]
    heats = [Heat(*who, seconds, seed) for seconds in options.seconds for seed in options.seeds for who in entrants]
    done = {(row.instance, Heat(row.solver, row.threads, row.seconds, row.seed)) for row in results.read(options.out)}
    if options.solvers != [PYVRP]:
        product.run("--version")  # Builds whatever is stale before any clock runs.
    for day, matrix in _problems(options):
        for threads in sorted({heat.threads for heat in heats}):
            due = [heat for heat in heats if heat.threads == threads and (day.name, heat) not in done]
            for row in _run_side_by_side(day, matrix, due, threads):
                results.append(options.out, row)
                outcome = row.fault or f"{row.cost:.1f}"
                print(
                    f"{row.instance}, {row.entrant()}, {row.seconds:g} s, seed {row.seed}: {outcome}", file=sys.stderr
                )
    plot.report(options.out)
    sys.exit(any(row.fault for row in results.read(options.out) if row.solver == MILKRUN))


if __name__ == "__main__":
    main()
