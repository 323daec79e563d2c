"use strict";
// Painting the things that stand at a point: stops, depots, unassigned orders and barriers.

/**
 * @typedef {WorldPoint & {
 *   mark: Mark, label: string, point: LonLat, late?: boolean, picks?: Picked, describe: () => Child[]
 * }} Pin
 */

const PIN_RADIUS = 9.5;

/** Corners round a unit circle, sized so that the shapes look equally heavy. */
const PIN_CORNERS = {
  square: [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9],
  diamond: [0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0],
  house: [0, -1.35, 1.15, -0.35, 1.15, 1, -1.15, 1, -1.15, -0.35],
  triangle: [0, -1.35, 1.2, 0.8, -1.2, 0.8],
  plus: crossCorners(0),
  cross: crossCorners(Math.PI / 4),
};

/** @param {number} tilt in radians */
function crossCorners(tilt) {
  const arm = [
    [0.32, -0.32],
    [1.1, -0.32],
    [1.1, 0.32],
  ];
  return [0, 1, 2, 3].flatMap((quarter) => {
    const angle = tilt + (quarter * Math.PI) / 2;
    return arm.flatMap(([x, y]) => [
      x * Math.cos(angle) - y * Math.sin(angle),
      x * Math.sin(angle) + y * Math.cos(angle),
    ]);
  });
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Pin} pin
 * @param {number} radius too small a pin has no label
 */
function paintPin(pen, view, pin, radius) {
  const [x, y] = [view.x(pin.x), view.y(pin.y)];
  const { shape, colour, ink } = pin.mark;
  pen.beginPath();
  if (shape === "circle") {
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  } else {
    const corners = PIN_CORNERS[shape];
    for (let i = 0; i < corners.length; i += 2) pen.lineTo(x + radius * corners[i], y + radius * corners[i + 1]);
    pen.closePath();
  }
  pen.strokeStyle = "#fff";
  pen.lineWidth = radius < 4 ? 1 : 2.5;
  pen.stroke();
  pen.fillStyle = colour;
  pen.fill();
  if (radius < 7) return;
  pen.font = `bold ${radius * (pin.label.length > 2 ? 0.9 : 1.15)}px ${MAP_FONT}`;
  pen.fillStyle = ink;
  pen.fillText(pin.label, x, y + 0.5);
  if (pin.late) paintLateFlag(pen, x + radius, y - radius);
}

/**
 * The timeline's sign for lateness.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 */
function paintLateFlag(pen, x, y) {
  const flag = new Path2D(`M${x - 5} ${y - 4}h10l-5 9z`);
  pen.stroke(flag);
  pen.fillStyle = MARKS.unassigned.colour;
  pen.fill(flag);
}

/**
 * Paints pins at full size where they have room, and as dots where they crowd.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Pin[]} pins the first have first call on the room, and lie on top
 * @param {Occupancy} room
 */
function paintPins(pen, view, pins, room) {
  const roomy = new Set(pins.filter((pin) => room.claim([[view.x(pin.x), view.y(pin.y)]], PIN_RADIUS - 1)));
  pins.filter((pin) => !roomy.has(pin)).forEach((pin) => paintPin(pen, view, pin, 4));
  [...roomy].reverse().forEach((pin) => paintPin(pen, view, pin, PIN_RADIUS));
}

/**
 * @param {Viewport} view
 * @param {Pin[]} pins of those equally near, the first wins
 * @param {L.Point} pixel
 */
function pinNear(view, pins, pixel) {
  let nearest;
  let least = PIN_RADIUS + 4;
  for (const pin of pins) {
    const pixels = Math.hypot(view.x(pin.x) - pixel.x, view.y(pin.y) - pixel.y);
    if (pixels < least) [nearest, least] = [pin, pixels];
  }
  return nearest;
}
