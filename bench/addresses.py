#!/usr/bin/env python3
"""Looks up a map's own addresses, typed carelessly, with milkrun and with a plain fuzzy match, and times both."""

import argparse
import csv
import difflib
import math
import random
import re
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import shapely

import address_sets
import address_typing
import product
from address_sets import Case, Point

METRES_PER_DEGREE = 111_195
RIGHT_METRES = 100
WRONG_METRES = 250
TIMED_ADDRESSES = 20_000


@dataclass(frozen=True)
class Answer:
    point: Point | None = None
    sure: bool = False
    matched: str = ""


def milkrun(lines: list[str], graph: Path) -> list[Answer]:
    with tempfile.TemporaryDirectory() as folder:
        stops, found = Path(folder, "stops.csv"), Path(folder, "found.csv")
        with stops.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([["Name", "Address"], *enumerate(lines)])
        product.run("locate", stops, "--graph", graph, "--out", found)
        with found.open(newline="", encoding="utf-8-sig") as file:
            return [
                Answer((float(row["Longitude"]), float(row["Latitude"])), level != "Street", row["MatchedAddress"])
                if (level := row["MatchLevel"])
                else Answer()
                for row in csv.DictReader(file)
            ]


def plain(lines: list[str], known: address_sets.Survey) -> list[Answer]:
    """The peer: the street whose name is most like the words, by Python's difflib, and the nearest number on it."""
    streets = {name.lower(): {0: ways[0][0]} for name, ways in known.streets.items()}
    for address, points in known.houses.items():
        streets.setdefault(address.street.lower(), {})[_number(address.number)] = points[0][0]
    answers = []
    for line in lines:
        words = re.sub(r"\b\d+\b", "", max(line.lower().split(",")[:2], key=len)).strip()
        answer = Answer()
        for name in difflib.get_close_matches(words, streets, n=1):
            nearest = min((abs(number - _number(line)), number) for number in streets[name])[1]
            answer = Answer(streets[name][nearest], nearest == _number(line) > 0, name)
        answers.append(answer)
    return answers


def _number(text: str) -> int:
    digits = re.search(r"\b\d+(?=[a-z]?\b)", text, re.IGNORECASE)
    return int(digits.group()) if digits else 0


def metres_off(case: Case, answer: Answer) -> float:
    if not answer.point:
        return math.nan
    x, y = answer.point
    narrowing = math.cos(math.radians(y))
    lines = [[((east - x) * narrowing, north - y) for east, north in line] for line in case.lines]
    shapes = [shapely.LineString(line) if len(line) > 1 else shapely.Point(line[0]) for line in lines]
    return METRES_PER_DEGREE * min(float(shape.distance(shapely.Point(0, 0))) for shape in shapes)


def shares(cases: list[Case], answers: list[Answer]) -> str:
    """The percentages that are right, left out, wrong with a warning, and wrong with none."""
    offs = [(metres_off(case, answer), answer.sure) for case, answer in zip(cases, answers, strict=True)]
    counts = (
        sum(off <= RIGHT_METRES for off, _ in offs),
        sum(math.isnan(off) for off, _ in offs),
        sum(off > WRONG_METRES and not sure for off, sure in offs),
        sum(off > WRONG_METRES and sure for off, sure in offs),
    )
    return " / ".join(f"{100 * count / len(cases):.1f}" for count in counts)


def speed(cases: list[Case], language: str, graph: Path, chance: random.Random) -> str:
    """The warm rate leaves out what a sheet half as long takes, which holds Java's start and its warming up."""
    lines: dict[str, None] = {}
    for case in chance.choices(cases, k=4 * TIMED_ADDRESSES):
        lines[address_typing.typed(case.address, language, chance)] = None
    distinct = list(lines)[:TIMED_ADDRESSES]
    half = len(distinct) // 2
    seconds = []
    for count in (1, half, 2 * half):
        began = time.perf_counter()
        milkrun(distinct[:count], graph)
        seconds.append(time.perf_counter() - began)
    rate = half / (seconds[2] - seconds[1])
    return (
        f"One address takes {seconds[0]:.1f} s and {2 * half} take {seconds[2]:.1f} s: {rate:.0f} a second when warm."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map", type=Path, help="an .osm.pbf file")
    parser.add_argument("language", choices=address_typing.LANGUAGES)
    parser.add_argument("--cases", type=int, default=500, help="at most, of each kind")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--misses", action="store_true", help="list what milkrun gets wrong or leaves out")
    parser.add_argument("--no-peer", action="store_true")
    parser.add_argument("--speed", action="store_true", help="also time milkrun")
    options = parser.parse_args()
    chance = random.Random(options.seed)
    with tempfile.TemporaryDirectory() as folder:
        thinned = Path(folder, options.map.name)
        kinds, known = address_sets.draw(options.map, thinned, chance)
        with product.region(thinned) as graph:
            print("Per cent right / left out / wrong with a warning / wrong with none\n")
            print("| Addresses | Count | milkrun | difflib |\n|---|--:|--:|--:|")
            for kind, every in kinds.items():
                cases = chance.sample(every, min(len(every), options.cases))
                if not cases:
                    continue
                lines = [address_typing.typed(case.address, options.language, chance) for case in cases]
                answers = milkrun(lines, graph)
                peer = "" if options.no_peer else shares(cases, plain(lines, known))
                print(f"| {kind} | {len(cases)} | {shares(cases, answers)} | {peer} |")
                for case, line, answer in zip(cases, lines, answers, strict=True) if options.misses else ():
                    off = metres_off(case, answer)
                    if off > WRONG_METRES or (math.isnan(off) and "taken off" not in kind):
                        print(f"    {line!r} ({case.address.street}): {off:.0f} m, {answer.sure=}, {answer.matched}")
            if options.speed:
                print(
                    "\n" + speed([case for every in kinds.values() for case in every], options.language, graph, chance)
                )


if __name__ == "__main__":
    main()
