#!/usr/bin/env python3
"""Times milkrun's matrix beside OSRM's on one core."""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import osrm

import matrix_days
import product
from day import Json


def prepare_osrm(osm: Path, folder: Path) -> osrm.OSRM:
    shutil.copyfile(osm, folder / "map.osm.pbf")
    profile = Path(osrm.__file__).parent / "share" / "profiles" / "car.lua"
    for step in (["extract", "-p", str(profile), "map.osm.pbf"], ["contract", "map.osrm"]):
        subprocess.run([sys.executable, "-m", "osrm", *step], cwd=folder, check=True, capture_output=True)
    return osrm.OSRM(storage_config=str(folder / "map.osrm"), algorithm="CH", use_shared_memory=False)


def osrm_seconds(engine: osrm.OSRM, request: Json) -> float:
    """The table alone, from an engine that is already loaded."""
    places = request["depots"]["features"] + request["orders"]["features"]
    points = [(place["geometry"]["x"], place["geometry"]["y"]) for place in places]
    query = osrm.TableParameters(coordinates=points, annotations=["duration", "distance"], generate_hints=False)
    began = time.perf_counter()
    engine.Table(query)
    return time.perf_counter() - began


def milkrun_seconds(request: Json, graph: Path) -> float:
    """Loading, snapping, weighing and sweeping, in a Java that has just started."""
    result = product.solve(request, "--graph", graph, "--threads", 1, "--time-limit", 0.1)
    return float(result["statistics"]["matrix_seconds"])


def race(engine: osrm.OSRM, days: dict[str, Json], graph: Path, rounds: int) -> None:
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    times = [
        [osrm_seconds(engine, days["plain"]), *(milkrun_seconds(day, graph) for day in days.values())]
        for _ in range(rounds)
    ]
    os.sched_setaffinity(0, cores)
    peer, *ours = (statistics.median(column) for column in zip(*times, strict=True))
    print(f"OSRM, plain: {peer:.2f} s")
    for name, seconds in zip(days, ours, strict=True):
        print(f"milkrun, {name}: {seconds:.2f} s, {seconds / peer:.2f} of OSRM's", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map", type=Path, help="an .osm.pbf file")
    parser.add_argument("--orders", type=int, default=2000)
    parser.add_argument("--rounds", type=int, default=5, help="the median counts")
    options = parser.parse_args()
    days = matrix_days.all_on(options.map, options.orders)
    with product.region(options.map) as graph, tempfile.TemporaryDirectory() as folder:
        race(prepare_osrm(options.map, Path(folder)), days, graph, options.rounds)


if __name__ == "__main__":
    main()
