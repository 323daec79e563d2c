"use strict";
// Positions for painting. The world is Web Mercator's unit square, so a view only scales and shifts it.

/** @typedef {{x: number, y: number}} WorldPoint */
/** @typedef {{west: number, north: number, east: number, south: number}} WorldBox */
/** @typedef {WorldBox & {xy: Float64Array}} WorldLine */

const WORLD_PIXELS_AT_ZOOM_0 = 256;
const MERCATOR_LIMIT = 85.05;

/**
 * Reads the encoded polyline format, at five decimals.
 *
 * @param {string} encoded
 */
function decodeLine(encoded) {
  let at = 0;
  const nextStep = () => {
    let bits = 0;
    for (let shift = 0, chunk = 32; chunk >= 32; shift += 5) {
      chunk = encoded.charCodeAt(at++) - 63;
      bits |= (chunk & 31) << shift;
    }
    return bits & 1 ? ~(bits >> 1) : bits >> 1;
  };
  /** @type {LonLat[]} */
  const points = [];
  for (let latitude = 0, longitude = 0; at < encoded.length;) {
    latitude += nextStep();
    longitude += nextStep();
    points.push([longitude / 1e5, latitude / 1e5]);
  }
  return points;
}

/** @param {LonLat} point */
function toLatLng([longitude, latitude]) {
  return L.latLng(latitude, longitude);
}

/**
 * @param {LonLat} point
 * @returns {WorldPoint}
 */
function toWorld([longitude, latitude]) {
  const radians = (Math.max(-MERCATOR_LIMIT, Math.min(MERCATOR_LIMIT, latitude)) * Math.PI) / 180;
  return { x: longitude / 360 + 0.5, y: 0.5 - Math.atanh(Math.sin(radians)) / (2 * Math.PI) };
}

/**
 * @param {LonLat[]} points
 * @returns {WorldLine}
 */
function toWorldLine(points) {
  const line = { xy: new Float64Array(2 * points.length), west: 1, north: 1, east: 0, south: 0 };
  points.forEach((point, i) => {
    const { x, y } = toWorld(point);
    line.xy[2 * i] = x;
    line.xy[2 * i + 1] = y;
    line.west = Math.min(line.west, x);
    line.east = Math.max(line.east, x);
    line.north = Math.min(line.north, y);
    line.south = Math.max(line.south, y);
  });
  return line;
}

/** The part of the world that a canvas shows. */
class Viewport {
  /**
   * @param {WorldPoint} centre
   * @param {number} zoom as Leaflet counts it
   * @param {number} width
   * @param {number} height
   */
  constructor(centre, zoom, width, height) {
    this.zoom = zoom;
    this.width = width;
    this.height = height;
    this.scale = WORLD_PIXELS_AT_ZOOM_0 * 2 ** zoom;
    this.west = centre.x - width / 2 / this.scale;
    this.east = centre.x + width / 2 / this.scale;
    this.north = centre.y - height / 2 / this.scale;
    this.south = centre.y + height / 2 / this.scale;
  }

  /**
   * The closest view of a box that leaves a margin for pins.
   *
   * @param {WorldBox} box
   * @param {number} width
   * @param {number} height
   */
  static around({ west, north, east, south }, width, height) {
    const [margin, closestZoom] = [48, 17];
    const scale = Math.min((width - margin) / (east - west), (height - margin) / (south - north));
    const zoom = Math.min(closestZoom, Math.log2(scale / WORLD_PIXELS_AT_ZOOM_0));
    return new Viewport({ x: (west + east) / 2, y: (north + south) / 2 }, zoom, width, height);
  }

  /** @param {number} worldX */
  x(worldX) {
    return (worldX - this.west) * this.scale;
  }

  /** @param {number} worldY */
  y(worldY) {
    return (worldY - this.north) * this.scale;
  }

  /** @param {WorldBox} box */
  meets(box) {
    return box.east >= this.west && box.west <= this.east && box.south >= this.north && box.north <= this.south;
  }

  /** @param {WorldPoint} point */
  holds({ x, y }) {
    return x >= this.west && x <= this.east && y >= this.north && y <= this.south;
  }

  /**
   * Sizes and clears a canvas for this view.
   *
   * @param {HTMLCanvasElement} canvas
   * @param {number} density device pixels to a CSS pixel
   */
  penFor(canvas, density) {
    canvas.width = this.width * density;
    canvas.height = this.height * density;
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.scale(density, density);
    return Object.assign(pen, { lineJoin: "round", lineCap: "round", textAlign: "center", textBaseline: "middle" });
  }
}

/** Keeps labels off each other, by the cells of a coarse grid that each one covers. */
class Occupancy {
  static #CELL = 6;
  /** @type {Set<number>} */
  #taken = new Set();

  /**
   * Takes the room round some pixels, unless any of it is taken.
   *
   * @param {[number, number][]} centres
   * @param {number} radius
   */
  claim(centres, radius) {
    const cellOf = (/** @type {number} */ pixel) => Math.round(pixel / Occupancy.#CELL);
    const cells = [];
    for (const [x, y] of centres) {
      for (let column = cellOf(x - radius); column < cellOf(x + radius); column++) {
        for (let row = cellOf(y - radius); row < cellOf(y + radius); row++) cells.push(column * 65536 + row);
      }
    }
    if (cells.some((cell) => this.#taken.has(cell))) return false;
    cells.forEach((cell) => this.#taken.add(cell));
    return true;
  }
}
