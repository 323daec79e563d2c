"use strict";
// What tells routes apart. The colours are from Okabe and Ito's and Paul Tol's palettes for colour-blind readers, and
// the shapes repeat the difference without colour. The vermilion and the green are darkened until white numbers on them
// have a contrast of 4.5. Eight colours and three shapes make 24 marks.

const ROUTE_COLOURS = [
  { colour: "#0072b2", ink: "#fff" },
  { colour: "#c05300", ink: "#fff" },
  { colour: "#00805d", ink: "#fff" },
  { colour: "#882255", ink: "#fff" },
  { colour: "#e69f00", ink: "#1b2530" },
  { colour: "#332288", ink: "#fff" },
  { colour: "#56b4e9", ink: "#1b2530" },
  { colour: "#cc79a7", ink: "#1b2530" },
];
const ROUTE_SHAPES = /** @type {const} */ (["circle", "square", "diamond"]);

/** @typedef {{colour: string, ink: string, shape: "circle" | keyof typeof PIN_CORNERS}} Mark */

/** @satisfies {Record<string, Mark>} */
const MARKS = {
  depot: { colour: "#1b2530", ink: "#fff", shape: "house" },
  break: { colour: "#e4e8ec", ink: "#1b2530", shape: "circle" },
  unassigned: { colour: "#b3261e", ink: "#fff", shape: "triangle" },
  closure: { colour: "#b3261e", ink: "#fff", shape: "cross" },
  delay: { colour: "#8a6a00", ink: "#fff", shape: "plus" },
};

/** Each name keeps the mark that it first got, so that no edit changes the colours. @type {Map<string, number>} */
const MARK_NUMBERS = new Map();

/**
 * @param {{name: string}} route
 * @returns {Mark}
 */
function routeMark({ name }) {
  const index = MARK_NUMBERS.get(name) ?? MARK_NUMBERS.size;
  MARK_NUMBERS.set(name, index);
  return { ...ROUTE_COLOURS[index % ROUTE_COLOURS.length], shape: ROUTE_SHAPES[index % ROUTE_SHAPES.length] };
}

/**
 * @param {Route} route
 * @param {Stop} stop
 */
function stopMark(route, stop) {
  return stop.kind === "order" ? routeMark(route) : MARKS[stop.kind];
}

/**
 * @template {HTMLElement} Tinted
 * @param {Tinted} element
 * @param {Mark} mark
 */
function tinted(element, mark) {
  element.style.setProperty("--mark", mark.colour);
  element.style.setProperty("--mark-ink", mark.ink);
  return element;
}

/**
 * @param {Mark} mark
 * @param {string} [label]
 */
function badge(mark, label) {
  return tinted(el("span", `mark ${mark.shape} ${label ? "labelled" : ""}`, label), mark);
}

/** @param {{name: string}} route */
function routeLabel(route) {
  return el("span", "route-label", badge(routeMark(route)), el("bdi", "", route.name));
}
