"use strict";
// What a town is recognised by: its water, under the streets, and the names of its places.

const WATER_COLOUR = "#cfe3f0";

/**
 * A name is written between two zooms. Letters are so many pixels high.
 *
 * @type {Record<PlaceSize, {letters: number, fromZoom: number, toZoom: number}>}
 */
const PLACE_STYLES = {
  city: { letters: 16, fromZoom: 0, toZoom: 14 },
  town: { letters: 14, fromZoom: 8, toZoom: 16 },
  district: { letters: 13, fromZoom: 11, toZoom: 17 },
  village: { letters: 12, fromZoom: 11, toZoom: 17 },
  neighbourhood: { letters: 12, fromZoom: 13, toZoom: 17.5 },
};

class Scenery {
  #water;
  #names;

  /** @param {Pick<Plan, "water" | "placeNames">} plan */
  constructor({ water, placeNames }) {
    this.#water = water.map(({ shape }) => ({
      closed: shape.closed,
      lines: shape.lines.map((line) => toWorldLine(decodeLine(line))),
    }));
    this.#names = placeNames.map(({ name, size, point }) => ({ name, ...PLACE_STYLES[size], ...toWorld(point) }));
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   */
  paintWater(pen, view) {
    pen.fillStyle = pen.strokeStyle = WATER_COLOUR;
    pen.lineWidth = Math.max(1.5, 5 * 1.45 ** (view.zoom - 15));
    for (const { closed, lines } of this.#water) {
      const seen = lines.filter((line) => view.meets(line));
      if (closed) fillRings(pen, view, seen);
      else seen.forEach((line) => strokeLine(pen, view, line));
    }
  }

  /**
   * A name whose own spot is taken by a stop goes above or below it.
   *
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   * @param {Occupancy} room
   */
  paintNames(pen, view, room) {
    Object.assign(pen, { fillStyle: "#46525e", strokeStyle: MAP_BACKGROUND, lineWidth: 4 });
    for (const place of this.#names) {
      if (view.zoom < place.fromZoom || view.zoom > place.toZoom || !view.holds(place)) continue;
      pen.font = `600 ${place.letters}px ${MAP_FONT}`;
      const [x, half] = [view.x(place.x), pen.measureText(place.name).width / 2];
      /** @type {(y: number) => [number, number][]} */
      const along = (y) => Array.from({ length: Math.ceil(half / 4) + 1 }, (_, i) => [x - half + 8 * i, y]);
      const y = [0, -18, 18].map((shift) => view.y(place.y) + shift).find((y) => room.claim(along(y), 9));
      if (y === undefined) continue;
      pen.strokeText(place.name, x, y);
      pen.fillText(place.name, x, y);
    }
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {WorldLine[]} rings one that lies within another is an island
 */
function fillRings(pen, view, rings) {
  pen.beginPath();
  for (const { xy } of rings) {
    pen.moveTo(view.x(xy[0]), view.y(xy[1]));
    for (let i = 2; i < xy.length; i += 2) pen.lineTo(view.x(xy[i]), view.y(xy[i + 1]));
  }
  pen.fill("evenodd");
}
