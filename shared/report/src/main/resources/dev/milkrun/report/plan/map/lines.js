"use strict";
// Painting lines, and finding the one under the pointer.

const ARROW_SPACING = 70;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {WorldLine} line
 */
function strokeLine(pen, view, line) {
  if (!view.meets(line)) return;
  const { xy } = line;
  let [lastX, lastY] = [view.x(xy[0]), view.y(xy[1])];
  pen.beginPath();
  pen.moveTo(lastX, lastY);
  for (let i = 2; i < xy.length; i += 2) {
    const x = view.x(xy[i]);
    const y = view.y(xy[i + 1]);
    // From afar most points fall on the pixel of the one before, and would only slow the painting.
    if (Math.abs(x - lastX) + Math.abs(y - lastY) > 1.5 || i === xy.length - 2) {
      pen.lineTo(x, y);
      lastX = x;
      lastY = y;
    }
  }
  pen.stroke();
}

/**
 * @param {Viewport} view
 * @param {WorldLine} line
 */
function pixelsOf(view, { xy }) {
  return Array.from({ length: xy.length / 2 }, (_, i) => L.point(view.x(xy[2 * i]), view.y(xy[2 * i + 1])));
}

/**
 * Shows the direction of travel, in the pen's stroke.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {WorldLine} line
 */
function strokeArrows(pen, view, line) {
  const pixels = L.LineUtil.simplify(pixelsOf(view, line), 1);
  const frame = L.bounds([0, 0], [view.width, view.height]);
  let untilNext = ARROW_SPACING / 2;
  pen.beginPath();
  for (let i = 1; i < pixels.length; i++) {
    const part = L.LineUtil.clipSegment(pixels[i - 1], pixels[i], frame);
    const length = part ? part[0].distanceTo(part[1]) : 0;
    for (; part && untilNext < length; untilNext += ARROW_SPACING) {
      const ahead = part[1].subtract(part[0]).divideBy(length);
      const tip = part[0].add(ahead.multiplyBy(untilNext));
      pen.moveTo(tip.x - 2.5 * ahead.x - 2 * ahead.y, tip.y - 2.5 * ahead.y + 2 * ahead.x);
      pen.lineTo(tip.x, tip.y);
      pen.lineTo(tip.x - 2.5 * ahead.x + 2 * ahead.y, tip.y - 2.5 * ahead.y - 2 * ahead.x);
    }
    untilNext -= length;
  }
  pen.stroke();
}

/**
 * @param {Viewport} view
 * @param {WorldLine} line
 * @param {L.Point} pixel
 */
function pixelsFromLine(view, line, pixel) {
  const pixels = pixelsOf(view, line);
  return pixels
    .slice(1)
    .reduce((least, to, i) => Math.min(least, L.LineUtil.pointToSegmentDistance(pixel, pixels[i], to)), Infinity);
}
