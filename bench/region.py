#!/usr/bin/env python3
"""Builds a map and a tiling of it, and runs the same small jobs in each, to show what grows with a region's size."""

import argparse
import json
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import matrix_days
import product
import region_tiles
from day import Json

MEGABYTE = 1e6


def measured(*arguments: object) -> tuple[float, float]:
    """A command's seconds, and its peak memory in megabytes."""
    began = time.perf_counter()
    command = [product.COMMAND, *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise product.ProductError(f"{' '.join(command)} failed")
    return time.perf_counter() - began, usage.ru_maxrss * 1024 / MEGABYTE


def figures(osm: Path, days: dict[str, Json], folder: Path, rounds: int) -> dict[str, float]:
    graph, request, out = folder / "region", folder / "request.json", folder / "out"
    found = dict(zip(("build, s", "build, MB"), measured("graph", osm, "--out", graph), strict=True))
    found["on disk, MB"] = sum(file.stat().st_size for file in graph.rglob("*") if file.is_file()) / MEGABYTE
    for name, day in days.items():
        request.write_text(json.dumps(day), encoding="utf-8")
        runs = [measured("solve", request, "--graph", graph, "--out", out, "--time-limit", 1) for _ in range(rounds)]
        seconds, megabytes = (statistics.median(column) for column in zip(*runs, strict=True))
        result = json.loads((out / "result.json").read_text(encoding="utf-8"))
        found[f"{name}: job with 1 s of search, s"] = seconds
        found[f"{name}: its matrix, s"] = result["statistics"]["matrix_seconds"]
        found[f"{name}: job, MB"] = megabytes
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map", type=Path, help="an .osm.pbf file")
    parser.add_argument("--tiles", type=int, nargs=2, default=(4, 3), metavar=("COLUMNS", "ROWS"))
    parser.add_argument("--orders", type=int, default=200)
    parser.add_argument("--rounds", type=int, default=3, help="of each job; the median counts")
    options = parser.parse_args()
    days = matrix_days.all_on(options.map, options.orders)
    columns, rows = options.tiles
    product.run("--version")  # builds the product, which is not to be timed
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        region_tiles.write(options.map, columns, rows, folder / "tiled.osm.pbf")
        small, large = (figures(osm, days, folder, options.rounds) for osm in (options.map, folder / "tiled.osm.pbf"))
    print(f"| | 1 tile | {columns * rows} tiles | Ratio |\n|---|--:|--:|--:|")
    for label, alone in small.items():
        print(f"| {label} | {alone:.2f} | {large[label]:.2f} | {large[label] / alone:.1f} |")


if __name__ == "__main__":
    main()
