#!/usr/bin/env python3
"""Sets rounds of restarts beside the best of as many independent runs. Counts moves, so any number of cores will do."""

import argparse
import os
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from statistics import mean

import instances
import judge
import product
from day import Day, Matrix

COUNTS = (1, 2, 4, 8)


def gap(day: Day, matrix: Matrix, iterations: int, restarts: int, seed: int) -> float:
    if day.best_known is None:
        raise SystemExit(f"{day.name} has no record to measure from")
    options = ("--iterations", iterations, "--threads", restarts, "--seed", seed)
    result = product.solve(product.request_of(day, matrix), *options)
    return 100 * (judge.cost(day, matrix, product.tours_of(result)) / day.best_known - 1)


def gaps(day: Day, matrix: Matrix, iterations: int) -> list[tuple[float, float]]:
    """For each count: in rounds, and the best of that many runs alone, averaged over the groups of so many seeds."""
    run = partial(gap, day, matrix, iterations)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        alone = list(pool.map(partial(run, 1), range(1, COUNTS[-1] + 1)))
    independent = [mean(min(alone[at : at + count]) for at in range(0, len(alone), count)) for count in COUNTS]
    return list(zip([independent[0], *(run(count, 1) for count in COUNTS[1:])], independent, strict=True))


def print_row(name: str, row: list[tuple[float, float]]) -> None:
    print(f"| {name} |", *(f"{rounds:.2f}% ({alone:.2f}%) |" for rounds, alone in row), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", nargs="+", type=Path, help="instance files with records, or folders of them")
    parser.add_argument("--iterations", type=int, default=400_000, help="for each restart")
    options = parser.parse_args()
    print("| Rounds (independent) |", *(f"{count} |" for count in COUNTS))
    print("|---" * (len(COUNTS) + 1) + "|")
    rows = []
    for day, matrix in (instances.load(file) for path in options.instances for file in instances.find(path)):
        rows.append(gaps(day, matrix, options.iterations))
        print_row(day.name, rows[-1])
    print_row("Mean", [(mean(a for a, _ in cells), mean(b for _, b in cells)) for cells in zip(*rows, strict=True)])


if __name__ == "__main__":
    main()
