#!/usr/bin/env python3
"""Takes a day through the AWS stack on this machine, and prints its wall time, its list price and its plan's cost."""

import argparse
import json
import subprocess
import tempfile
from pathlib import Path

import city
import product


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map", type=Path, help="an .osm.pbf file or, with --request, a region's folder")
    parser.add_argument("--request", type=Path, help="a request on that map, in place of a made-up day")
    parser.add_argument("--orders", type=int, default=2000, help="the size of the made-up day")
    parser.add_argument("--seconds", type=int, default=60, help="the search's time limit")
    parser.add_argument("--set", nargs="+", default=[], metavar="Parameter=value", help="parameters of the stack")
    options = parser.parse_args()
    if options.map.is_dir() and not options.request:
        parser.error("a made-up day needs an .osm.pbf file")
    with tempfile.TemporaryDirectory() as folder:
        request = options.request or Path(folder, "day.json")
        if not options.request:
            day = product.request_of(city.day_on(options.map, options.orders))
            request.write_text(json.dumps(day), encoding="utf-8")
        stack = product.ROOT / "infrastructure/local/run"
        command = [stack, "benchmark", options.map, request, str(options.seconds), *options.set]
        raise SystemExit(subprocess.run(command, check=False).returncode)


if __name__ == "__main__":
    main()
