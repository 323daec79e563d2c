"use strict";
// The words for a stop and a route, the same in every view.

/** @param {Stop} stop a virtual depot has no name */
function stopName(stop) {
  return stop.name || (stop.sequence === 1 ? "Start" : "End");
}

/** @param {Stop} stop */
function stopLabel({ kind, number }) {
  return kind === "order" ? String(number) : kind === "depot" ? "D" : "B";
}

/** @param {Stop} stop */
function numberedName(stop) {
  return stop.number ? `${stop.number}. ${stop.name}` : stopName(stop);
}

/** @param {Place} place */
function placeDetails({ details = [] }) {
  return dotted(...details.map(([header, text]) => `${header}: ${text}`));
}

/** @param {Stop} stop */
function stopTimes(stop) {
  return stop.arrive === stop.depart ? stop.arrive : `${stop.arrive}–${stop.depart}`;
}

/** @param {Place & {kind: string}} place */
function goods({ kind, delivery, pickup }) {
  const [drop, take] = kind === "depot" ? ["Unload", "Load"] : ["Deliver", "Pick up"];
  return dotted(delivery && unbroken(`${drop} ${delivery}`), pickup && unbroken(`${take} ${pickup}`));
}

/** @param {Stop} stop */
function stopFacts(stop) {
  return dotted(
    stop.windows && `${stop.kind === "depot" ? "Open" : "Window"} ${stop.windows}`,
    stop.waiting > 0 && unbroken(`Wait ${duration(stop.waiting)}`),
    goods(stop),
  );
}

/** @param {Stop} stop */
function lateness(stop) {
  return stop.late > 0 && el("strong", "bad lateness", `${duration(stop.late)} late`);
}

/**
 * Whether the vehicle has been there, or is on its way.
 *
 * @param {Route} route
 * @param {Stop} stop
 */
function isSettled(route, stop) {
  return stop.sequence <= route.settled;
}

/** @param {Route} route */
function lateCount(route) {
  return route.stops.filter((stop) => stop.late > 0).length;
}

/** @param {Route} route */
function routeTimes({ stops }) {
  return `${stops[0].arrive}–${stops[stops.length - 1].depart}`;
}

/**
 * @param {Plan} plan
 * @param {Route} route
 */
function routeFacts(plan, route) {
  return dotted(counted(route.orders, "order"), distance(plan, route.meters), duration(route.time));
}

/** @param {Route} route */
function routeCost(route) {
  return sum(Object.values(route.costs), (cost) => cost);
}
