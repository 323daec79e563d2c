"use strict";
// The base map: the region's own streets, in greys that leave colour to the routes.

const MAP_BACKGROUND = "#fafaf8";
const MAP_FONT = getComputedStyle(document.body).fontFamily;
const STREETS_CREDIT = "© OpenStreetMap contributors";

/**
 * From the bottom up. A width is in pixels at zoom 15.
 *
 * @type {{kind: StreetKind, colour: string, width: number, fromZoom: number, namedFromZoom: number, dash?: number[]}[]}
 */
const STREET_STYLES = [
  { kind: "minor", colour: "#e1e3e1", width: 1, fromZoom: 14, namedFromZoom: 17.5 },
  { kind: "local", colour: "#d9dcdb", width: 2, fromZoom: 11, namedFromZoom: 15.5 },
  { kind: "ferry", colour: "#b9cfdf", width: 1.5, fromZoom: 0, namedFromZoom: 14, dash: [4, 6] },
  { kind: "through", colour: "#d3d6d8", width: 3, fromZoom: 9, namedFromZoom: 15 },
  { kind: "main", colour: "#cdd1d3", width: 3.6, fromZoom: 0, namedFromZoom: 14 },
  { kind: "motorway", colour: "#bfc5ca", width: 4.4, fromZoom: 0, namedFromZoom: 13 },
];

/** @typedef {{name: string, line: WorldLine}} Street */

class StreetMap {
  /** @type {Map<StreetKind, Street[]>} */
  #decoded = new Map();
  #encoded;
  #scenery;

  /**
   * @param {Plan["streets"]} streets
   * @param {Scenery} scenery
   */
  constructor(streets, scenery = new Scenery({ water: [], placeNames: [] })) {
    this.#scenery = scenery;
    this.#encoded = streets;
    this.isBlank = Object.values(streets).every((ofKind) => ofKind.length === 0);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   */
  paint(pen, view) {
    pen.fillStyle = MAP_BACKGROUND;
    pen.fillRect(0, 0, view.width, view.height);
    this.#scenery.paintWater(pen, view);
    for (const style of STREET_STYLES.filter(({ fromZoom }) => view.zoom >= fromZoom)) {
      pen.strokeStyle = style.colour;
      pen.lineWidth = Math.max(0.6, style.width * 1.45 ** (view.zoom - 15));
      pen.setLineDash(style.dash ?? []);
      this.#ofKind(style.kind).forEach((street) => strokeLine(pen, view, street.line));
    }
    pen.setLineDash([]);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   * @param {Occupancy} room
   */
  paintNames(pen, view, room) {
    this.#scenery.paintNames(pen, view, room);
    Object.assign(pen, { font: `11px ${MAP_FONT}`, fillStyle: "#5a6673", strokeStyle: MAP_BACKGROUND, lineWidth: 3 });
    const named = new Set([""]);
    for (const style of STREET_STYLES.filter(({ namedFromZoom }) => view.zoom >= namedFromZoom).reverse()) {
      for (const street of this.#ofKind(style.kind)) {
        if (view.meets(street.line) && !named.has(street.name) && paintStreetName(pen, view, street, room)) {
          named.add(street.name);
        }
      }
    }
  }

  /** @param {StreetKind} kind */
  #ofKind(kind) {
    const streets =
      this.#decoded.get(kind) ??
      this.#encoded[kind].map(([name, line]) => ({ name, line: toWorldLine(decodeLine(line)) }));
    this.#decoded.set(kind, streets);
    return streets;
  }
}

/**
 * Writes a name beside the first straight stretch that has room for it, and says whether there was one.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Street} street
 * @param {Occupancy} room
 */
function paintStreetName(pen, view, { name, line }, room) {
  const frame = L.bounds([0, 0], [view.width, view.height]);
  const corners = L.LineUtil.simplify(pixelsOf(view, line), 5);
  for (let i = 1; i < corners.length; i++) {
    const stretch = L.LineUtil.clipSegment(corners[i - 1], corners[i], frame);
    if (!stretch || stretch[0].distanceTo(stretch[1]) < 5 * name.length) continue;
    const [left, right] = stretch.sort((a, b) => a.x - b.x);
    const along = right.subtract(left).divideBy(left.distanceTo(right));
    const middle = left.add(right).divideBy(2).add(L.point(along.y, -along.x).multiplyBy(10));
    /** @type {[number, number][]} */
    const letters = [...name].map((_, letter) => {
      const offset = 5.5 * (letter - name.length / 2);
      return [middle.x + offset * along.x, middle.y + offset * along.y];
    });
    if (!room.claim(letters, 7)) continue;
    pen.save();
    pen.transform(along.x, along.y, -along.y, along.x, middle.x, middle.y);
    pen.strokeText(name, 0, 0);
    pen.fillText(name, 0, 0);
    pen.restore();
    return true;
  }
  return false;
}
