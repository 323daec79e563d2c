"use strict";
// What the plan costs: by kind, then by route.

/** @type {{kind: CostKind, title: string}[]} */
const COST_KINDS = [
  { kind: "fixed", title: "Fixed" },
  { kind: "time", title: "Time" },
  { kind: "overtime", title: "Overtime" },
  { kind: "distance", title: "Distance" },
];

/**
 * @param {Plan} plan
 * @param {Picking} picking
 */
function showCosts(plan, picking) {
  const marking = new Marking(picking);
  const kinds = COST_KINDS.filter(({ kind }) => plan.routes.some((route) => route.costs[kind] > 0));
  const byRoute = table(costColumns(plan, kinds), plan.routes, (route, line) => {
    line.onclick = () => picking.toggle(route);
    return [marking.add(route, line)];
  });
  const idle = plan.idleRoutes.map(({ name }) => name).join(", ");
  fill(byId("view-costs"), [
    el("h2", "", "Where the cost goes"),
    el("dl", "shares", ...kinds.map(({ kind, title }) => costShare(plan, kind, title))),
    el("h2", "", "By route"),
    el("div", "wide-table pickable", byRoute),
    idle && el("p", "muted", `Not used, at no cost: ${idle}`),
  ]);
}

/**
 * @param {Plan} plan
 * @param {CostKind} kind
 * @param {string} title
 */
function costShare({ routes }, kind, title) {
  const cost = sum(routes, (route) => route.costs[kind]);
  const percent = (100 * cost) / sum(routes, routeCost);
  const bar = el("span", "");
  bar.style.width = `${percent}%`;
  const figures = [el("dd", "number", money(cost)), el("dd", "number muted", `${whole(percent)}%`)];
  return el("div", "", el("dt", "", title), ...figures, el("dd", "share", bar));
}

/**
 * @param {Plan} plan
 * @param {typeof COST_KINDS} kinds
 * @returns {Column<Route>[]}
 */
function costColumns(plan, kinds) {
  /** @type {(title: string, amount: (route: Route) => number, format: (amount: number) => string, classes?: string) => Column<Route>} */
  const summed = (title, amount, format, classes = "") => ({
    title,
    classes: `number ${classes}`,
    cell: (route) => format(amount(route)),
    total: format(sum(plan.routes, amount)),
  });
  const length = (/** @type {number} */ meters) => distance(plan, meters);
  return [
    { title: "Route", cell: (route) => el("button", "", routeLabel(route)), total: "Total" },
    summed("Cost", routeCost, money, "strong"),
    ...kinds.map(({ kind, title }) => summed(`${title} cost`, (route) => route.costs[kind], money)),
    summed("Orders", (route) => route.orders, whole, "divided"),
    summed("Distance", (route) => route.meters, length),
    summed("Time", (route) => route.time, duration),
    summed("Driving", (route) => route.driving, duration),
    summed("Waiting", (route) => route.waiting, duration),
    summed("Late stops", lateCount, whole),
  ];
}
