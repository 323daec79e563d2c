"""Draws addresses with known places from a map, and writes a copy of the map that lacks some of them."""

import random
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import osmium

from address_typing import Address

Point = tuple[float, float]
STREETS = {"primary", "secondary", "tertiary", "unclassified", "residential", "living_street", "pedestrian"}
HOUSES_TAKEN_OFF = 0.2
STREETS_TAKEN_OFF = 0.1


@dataclass(frozen=True)
class Case:
    """An address is right within 100 m of one of its lines. A house is a line of one point."""

    address: Address
    lines: list[list[Point]]


@dataclass(frozen=True)
class Survey:
    houses: dict[Address, list[list[Point]]]
    streets: dict[str, list[list[Point]]]


def survey(osm: Path) -> Survey:
    found = Survey(defaultdict(list), defaultdict(list))
    for thing in osmium.FileProcessor(osm).with_locations().with_filter(osmium.filter.EmptyTagFilter()):
        if isinstance(thing, osmium.osm.Node):
            line = [(thing.lon, thing.lat)]
        elif isinstance(thing, osmium.osm.Way):
            line = [(node.lon, node.lat) for node in thing.nodes if node.location.valid()]
        else:
            continue
        street, number, postcode, town = (
            thing.tags.get(f"addr:{part}") or "" for part in ("street", "housenumber", "postcode", "city")
        )
        if line and street and number[:1].isdigit() and ";" not in street + number:
            centre = (sum(x for x, _ in line) / len(line), sum(y for _, y in line) / len(line))
            found.houses[Address(street, number, postcode, town)].append([centre])
        elif len(line) > 1 and thing.tags.get("highway") in STREETS and "name" in thing.tags:
            found.streets[thing.tags["name"]].append(line)
    return found


def draw(osm: Path, thinned: Path, chance: random.Random) -> tuple[dict[str, list[Case]], Survey]:
    """Writes the thinned map. Returns the cases by kind, and what the thinned map still has."""
    whole = survey(osm)
    gone_streets = {name for name in sorted(whole.streets) if chance.random() < STREETS_TAKEN_OFF}
    doors = sorted({(address.street, address.number) for address in whole.houses})
    gone_houses = {door for door in doors if chance.random() < HOUSES_TAKEN_OFF}
    _write_without(osm, thinned, gone_streets, gone_houses)
    cases: dict[str, list[Case]] = {kind: [] for kind in ("Houses", "Streets", "Houses taken off", "Streets taken off")}
    for address, points in whole.houses.items():
        if address.street in gone_streets:
            cases["Streets taken off"].append(Case(address, points))
        else:
            gone = (address.street, address.number) in gone_houses
            cases["Houses taken off" if gone else "Houses"].append(Case(address, points))
    for name, lines in whole.streets.items():
        if name in gone_streets:
            cases["Streets taken off"].append(Case(Address(name, str(chance.randint(1, 60))), lines))
        else:
            cases["Streets"].append(Case(Address(name), lines))
    return cases, survey(thinned)


def _write_without(osm: Path, thinned: Path, streets: set[str], houses: set[tuple[str, str]]) -> None:
    with osmium.SimpleWriter(thinned) as out:
        for thing in osmium.FileProcessor(osm):
            tags = dict(thing.tags)
            door = (tags.get("addr:street"), tags.get("addr:housenumber"))
            gone = door in houses or door[0] in streets or tags.get("name") in streets
            if gone and isinstance(thing, osmium.osm.Node | osmium.osm.Way | osmium.osm.Relation):
                kept = {key: value for key, value in tags.items() if "name" not in key and "addr:" not in key}
                out.add(thing.replace(tags=kept))
            else:
                out.add(thing)
