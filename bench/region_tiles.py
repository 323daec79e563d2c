"""Makes a large map from a small one, by laying copies side by side and joining their main roads."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import osmium
from osmium.osm import mutable

ID_STEP = 10**11
JOINS_PER_SIDE = 12
JOINED_ROADS = {"trunk", "primary", "secondary", "tertiary"}

Point = tuple[float, float]


@dataclass(frozen=True)
class Tiling:
    """Tile 0 is the map where it is, in the south-west corner."""

    columns: int
    rows: int
    width: float
    height: float

    def tiles(self) -> range:
        return range(self.columns * self.rows)

    def moved(self, tile: int, point: Point) -> Point:
        return point[0] + tile % self.columns * self.width, point[1] + tile // self.columns * self.height


def write(osm: Path, columns: int, rows: int, out: Path) -> None:
    roads = _main_road_nodes(osm)
    width, height = (max(axis) - min(axis) for axis in zip(*roads.values(), strict=True))
    tiling = Tiling(columns, rows, width, height)
    with osmium.SimpleWriter(out) as writer:
        for kind in (osmium.osm.NODE, osmium.osm.WAY, osmium.osm.RELATION):
            for tile in tiling.tiles():
                for element in osmium.FileProcessor(osm, kind):
                    _copy(element, tile, tiling, writer)
            if kind == osmium.osm.WAY:
                for number, ends in enumerate(_joins(roads, tiling), start=len(tiling.tiles()) * ID_STEP):
                    writer.add_way(mutable.Way(id=number, nodes=list(ends), tags={"highway": "primary"}))


def _copy(element: object, tile: int, tiling: Tiling, writer: osmium.SimpleWriter) -> None:
    shift = tile * ID_STEP
    if isinstance(element, osmium.osm.Node):
        location = tiling.moved(tile, (element.lon, element.lat))
        writer.add_node(element.replace(id=element.id + shift, location=location))
    elif isinstance(element, osmium.osm.Way):
        writer.add_way(element.replace(id=element.id + shift, nodes=[node.ref + shift for node in element.nodes]))
    elif isinstance(element, osmium.osm.Relation):
        members = [(member.type, member.ref + shift, member.role) for member in element.members]
        writer.add_relation(element.replace(id=element.id + shift, members=members))


def _main_road_nodes(osm: Path) -> dict[int, Point]:
    return {
        node.ref: (node.lon, node.lat)
        for way in osmium.FileProcessor(osm).with_locations()
        if isinstance(way, osmium.osm.Way) and way.tags.get("highway") in JOINED_ROADS and "oneway" not in way.tags
        for node in way.nodes
        if node.location.valid()
    }


def _joins(roads: dict[int, Point], tiling: Tiling) -> Iterator[tuple[int, int]]:
    eastward, northward = (list(_facing_ends(roads, axis)) for axis in (0, 1))
    for tile in tiling.tiles():
        if tile % tiling.columns + 1 < tiling.columns:
            yield from ((a + tile * ID_STEP, b + (tile + 1) * ID_STEP) for a, b in eastward)
        if tile + tiling.columns in tiling.tiles():
            yield from ((a + tile * ID_STEP, b + (tile + tiling.columns) * ID_STEP) for a, b in northward)


def _facing_ends(roads: dict[int, Point], axis: int) -> Iterator[tuple[int, int]]:
    """Cuts the map into strips along an axis, and gives the last and the first node of each."""
    across = sorted(roads, key=lambda node: roads[node][1 - axis])
    size = -(-len(across) // JOINS_PER_SIDE)
    for first in range(0, len(across), size):
        strip = sorted(across[first : first + size], key=lambda node: roads[node][axis])
        yield strip[-1], strip[0]
