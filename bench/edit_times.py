#!/usr/bin/env python3
"""Times the previews of edits on a running service, as the page asks for them.

It plans a request, then moves random orders to random routes, one at a time and each from the saved plan.
"""

import argparse
import json
import random
import statistics
import time
import urllib.parse
import urllib.request
from pathlib import Path
from typing import Any


def call(url: str, body: bytes | None = None) -> dict[str, Any]:
    request = urllib.request.Request(url, body, {"Content-Type": "application/octet-stream"})
    with urllib.request.urlopen(request) as reply:
        answer: dict[str, Any] = json.load(reply)
        return answer


def plan(service: str, request: Path, parameters: str) -> str:
    name = urllib.parse.quote(request.name)
    job: str = call(f"{service}/upload?name={name}&time_limit=5&{parameters}", request.read_bytes())["jobId"]
    while (status := call(f"{service}/jobs/{job}"))["status"] in ("waiting", "running"):
        time.sleep(0.5)
    if not status["solved"]:
        raise SystemExit(f"No plan: {status['messages']}")
    return job


def random_move(sequences: dict[str, list[str]], dice: random.Random) -> bytes:
    order = dice.choice([order for orders in sequences.values() for order in orders])
    route = dice.choice(list(sequences))
    stops: list[dict[str, Any]] = [{"order": other} for other in sequences[route] if other != order]
    stops.append({"order": order, "anywhere": True})
    return json.dumps({"sequences": [{"route": route, "stops": stops}]}).encode()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("service", help="such as http://127.0.0.1:8080")
    parser.add_argument("request", type=Path)
    parser.add_argument("--parameters", default="", help="more of /upload's query, such as depot=...&vehicles=8")
    parser.add_argument("--edits", type=int, default=30)
    options = parser.parse_args()

    job = plan(options.service, options.request, options.parameters)
    preview = f"{options.service}/edits/preview?from_job={job}"
    began = time.perf_counter()
    unedited = call(preview, b"{}")
    first = time.perf_counter() - began
    sequences = {
        route["name"]: [stop["name"] for stop in route["stops"] if stop["kind"] == "order"]
        for route in unedited["routes"]
    }
    dice = random.Random(1)
    seconds = []
    broken = 0
    for _ in range(options.edits):
        began = time.perf_counter()
        broken += bool(call(preview, random_move(sequences, dice))["brokenRules"])
        seconds.append(time.perf_counter() - began)
    orders = sum(map(len, sequences.values()))
    print(f"{orders} orders on {len(sequences)} routes, and {len(unedited['unassigned'])} left out")
    print(f"The first preview took {first:.2f} s")
    print(f"{options.edits} moves, of which {broken} broke a rule: ", end="")
    print(f"median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s")


if __name__ == "__main__":
    main()
