"use strict";
// The masthead: the day and its key figures.

/**
 * @param {Plan} plan
 * @param {() => void} showLateStops
 */
function showSummary(plan, showLateStops) {
  const title = plan.succeeded ? plan.day : "No plan";
  document.title = `${title} · milkrun`;
  byId("day").textContent = title;
  if (plan.succeeded) fill(byId("figures"), keyFigures(plan, showLateStops));
}

/**
 * @param {Plan} plan
 * @param {() => void} showLateStops
 */
function keyFigures(plan, showLateStops) {
  const total = (/** @type {(route: Route) => number} */ amount) => sum(plan.routes, amount);
  const served = total((route) => route.orders);
  const leftOut = plan.unassigned.filter(({ kind }) => kind === "order").length;
  const late = total(lateCount);
  const meters = total((route) => route.meters);
  return [
    keyFigure("Orders served", whole(served), leftOut > 0 && served + leftOut),
    keyFigure("Routes", whole(plan.routes.length), plan.idleRoutes.length > 0 && fleetSize(plan)),
    keyFigure("Distance", distance(plan, meters)),
    keyFigure("Time", duration(total((route) => route.time))),
    keyFigure(
      "Late stops",
      late > 0
        ? Object.assign(button("bad follows", showLateStops, whole(late)), { title: "List the late stops" })
        : "0",
    ),
    keyFigure("Cost", money(total(routeCost))),
  ];
}

/** @param {Plan} plan */
function fleetSize(plan) {
  return plan.routes.length + plan.idleRoutes.length;
}

/**
 * @param {string} label
 * @param {Child} value
 * @param {number | false} [outOf]
 */
function keyFigure(label, value, outOf = false) {
  const scale = outOf !== false && el("small", "muted", ` of ${whole(outOf)}`);
  return el("div", "", el("dt", "muted", label), el("dd", "", value, scale));
}
