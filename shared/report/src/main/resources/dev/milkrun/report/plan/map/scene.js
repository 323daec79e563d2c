"use strict";
// The plan as lines and pins, painted alike on the live map and on a driver's sheet.

/** @typedef {{route: Route, points: LonLat[], line: WorldLine, pins: Pin[]}} Trace */

/** More numbered pins than one to so many square pixels would hide the routes. */
const PIXELS_PER_NUMBERED_PIN = 3500;
/** Among dots a few unassigned orders keep their full size, so that they are found. */
const MOST_FLAGS_IN_A_CROWD = 12;

class Scene {
  /**
   * @param {Plan} plan
   * @param {StreetMap} streets
   */
  constructor(plan, streets = new StreetMap(plan.streets, new Scenery(plan))) {
    this.streets = streets;
    this.traces = plan.routes.map(traceOf);
    this.depots = plan.depots.flatMap((depot) => pinAt(depot.point, MARKS.depot, "D", () => placeCard(depot, "Depot")));
    this.unassigned = plan.unassigned.flatMap(unassignedPin);
    this.barriers = plan.barriers.flatMap(barrierPin);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   * @param {Picked} picked
   */
  paint(pen, view, picked) {
    const lead = picked.route && this.traces[picked.route.index];
    const others = this.traces.filter((trace) => trace !== lead);
    const stops = others.flatMap((trace) => trace.pins).filter((pin) => view.holds(pin));
    const numbered = !lead && stops.length * PIXELS_PER_NUMBERED_PIN < view.width * view.height;
    const fineness = Math.min(1, Math.max(0.35, (view.zoom - 9) / 6));
    const unassigned = this.unassigned.filter((pin) => view.holds(pin));
    const flagged = !lead && (numbered || unassigned.length <= MOST_FLAGS_IN_A_CROWD);

    others.forEach((trace) => paintTrace(pen, view, trace, numbered ? 3 : 2.6 * fineness));
    if (!numbered) stops.forEach((pin) => paintPin(pen, view, pin, 4.5 * fineness));
    if (lead) fade(pen, view);
    this.barriers.filter((pin) => view.holds(pin)).forEach((pin) => paintPin(pen, view, pin, 7 * fineness));
    if (!flagged) unassigned.forEach((pin) => paintPin(pen, view, pin, 2 + 4 * fineness));
    if (lead) paintLeadTrace(pen, view, lead);
    this.#paintLabels(pen, view, [...(lead?.pins ?? []), ...(flagged ? unassigned : []), ...(numbered ? stops : [])]);
    const pin = this.pinOf(picked);
    if (pin) paintPin(pen, view, pin, PIN_RADIUS + 4);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   * @param {Route} route
   */
  paintAlone(pen, view, route) {
    paintLeadTrace(pen, view, this.traces[route.index]);
    this.#paintLabels(pen, view, this.traces[route.index].pins);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   * @param {Pin[]} pins
   */
  #paintLabels(pen, view, pins) {
    const room = new Occupancy();
    const visible = [...this.depots, ...pins].filter((pin) => view.holds(pin));
    paintPins(pen, view, visible, room);
    this.streets.paintNames(pen, view, room);
  }

  /** @param {Picked} picked */
  pinOf({ route, stop, unassigned }) {
    if (unassigned) return this.unassigned.find((pin) => pin.picks?.unassigned === unassigned);
    return route && stop && stopPin(route, stop).at(0);
  }

  /**
   * The picked route is on top, so it wins.
   *
   * @param {Viewport} view
   * @param {L.Point} pixel
   * @param {Picked} picked
   */
  pinAt(view, pixel, { route }) {
    const onTop = [...this.depots, ...(route ? this.traces[route.index].pins : []), ...this.unassigned];
    const beneath = [...this.traces.flatMap((trace) => trace.pins), ...this.barriers];
    return pinNear(view, onTop, pixel) ?? pinNear(view, beneath, pixel);
  }

  /**
   * @param {Viewport} view
   * @param {L.Point} pixel
   */
  routeAt(view, pixel) {
    return this.traces
      .filter((trace) => view.meets(trace.line))
      .map(({ route, line }) => ({ route, pixels: pixelsFromLine(view, line, pixel) }))
      .filter(({ pixels }) => pixels < 8)
      .sort((a, b) => a.pixels - b.pixels)
      .at(0)?.route;
  }
}

/**
 * Fades all that is painted so far. Translucent lines would not do: they add up where routes share a road.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 */
function fade(pen, view) {
  pen.globalCompositeOperation = "destination-out";
  pen.fillStyle = "rgb(0 0 0 / 78%)";
  pen.fillRect(0, 0, view.width, view.height);
  pen.globalCompositeOperation = "source-over";
}

/**
 * @param {Route} route
 * @returns {Trace}
 */
function traceOf(route) {
  const points = route.path ? decodeLine(route.path) : route.stops.flatMap(({ point }) => (point ? [point] : []));
  // Where pins crowd, a late stop has first call on the room and a break, which often shares an order's point, the last.
  const rank = (/** @type {Stop} */ stop) => (stop.late > 0 ? 0 : stop.kind === "order" ? 1 : 2);
  const stops = route.stops.filter((stop) => stop.kind !== "depot").sort((a, b) => rank(a) - rank(b));
  return { route, points, line: toWorldLine(points), pins: stops.flatMap((stop) => stopPin(route, stop)) };
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Trace} trace
 * @param {number} width
 * @param {string} colour
 */
function paintTrace(pen, view, trace, width, colour = routeMark(trace.route).colour) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  strokeLine(pen, view, trace.line);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Trace} trace
 */
function paintLeadTrace(pen, view, trace) {
  paintTrace(pen, view, trace, 8, "#fff");
  paintTrace(pen, view, trace, 5);
  pen.strokeStyle = routeMark(trace.route).ink;
  pen.lineWidth = 1.3;
  strokeArrows(pen, view, trace.line);
}

/**
 * @param {LonLat | undefined} point
 * @param {Mark} mark
 * @param {string} label
 * @param {Pin["describe"]} describe
 * @param {Partial<Pin>} [more]
 * @returns {Pin[]} none for what has no point
 */
function pinAt(point, mark, label, describe, more) {
  return point ? [{ ...toWorld(point), point, mark, label, describe, ...more }] : [];
}

/**
 * @param {Route} route
 * @param {Stop} stop
 */
function stopPin(route, stop) {
  const describe = () => [...placeCard(stop, dotted(route.name, stopTimes(stop))), lateness(stop)];
  const more = { late: stop.late > 0, picks: { route, stop } };
  return pinAt(stop.point, stopMark(route, stop), stopLabel(stop), describe, more);
}

/** @param {Unassigned} unassigned */
function unassignedPin(unassigned) {
  const describe = () => placeCard(unassigned, unassigned.reason);
  return pinAt(unassigned.point, MARKS.unassigned, "!", describe, { picks: { unassigned } });
}

/** @param {Plan["barriers"][number]} barrier */
function barrierPin(barrier) {
  const describe = () => placeCard(barrier, barrier.effect);
  return pinAt(barrier.point, barrier.blocks ? MARKS.closure : MARKS.delay, "", describe);
}

/**
 * @param {{name: string}} place
 * @param {string} facts
 */
function placeCard({ name }, facts) {
  return [el("strong", "", name), el("div", "muted", facts)];
}
