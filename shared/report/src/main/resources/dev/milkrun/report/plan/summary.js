"use strict";
// The masthead: how many orders are planned, the day and its key figures.

/**
 * @param {Plan} plan
 * @param {() => void} showLateStops
 */
function showSummary(plan, showLateStops) {
  const served = sum(plan.routes, (route) => route.orders);
  const orders = served + plan.unassigned.filter(({ kind }) => kind === "order").length;
  document.title = `${plan.succeeded ? plan.day : "No plan"} · milkrun`;
  byId("outcome").textContent = plan.succeeded ? outcome(served, orders) : "No plan";
  byId("day").textContent = plan.succeeded ? dotted(plan.day, plan.now && `as at ${plan.now.clock}`) : "";
  if (plan.succeeded) fill(byId("figures"), keyFigures(plan, showLateStops));
}

/**
 * @param {Plan} plan
 * @param {() => void} showLateStops
 */
function keyFigures(plan, showLateStops) {
  const total = (/** @type {(route: Route) => number} */ amount) => sum(plan.routes, amount);
  const late = total(lateCount);
  const meters = total((route) => route.meters);
  return [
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
