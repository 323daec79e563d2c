"use strict";
// What the plan leaves out, and why.

/**
 * @param {Plan} plan
 * @param {Picking} picking
 */
function showUnassigned(plan, picking) {
  const marking = new Marking(picking);
  const orders = table(unassignedColumns(picking), plan.unassigned, (order, line) => [marking.add(order, line)]);
  const unusable = unusableRoutes(plan);
  fill(byId("view-unassigned"), [
    ...(plan.unassigned.length > 0 ? [el("h2", "", "Left out of the plan"), el("div", "stacking", orders)] : []),
    ...(unusable.length > 0 ? [el("h2", "", "Routes that cannot run"), unusableTable(unusable)] : []),
  ]);
}

/** @param {Plan} plan */
function unusableRoutes(plan) {
  return plan.idleRoutes.filter(({ broken }) => broken.length > 0);
}

/**
 * @param {Picking} picking
 * @returns {Column<Unassigned>[]}
 */
function unassignedColumns(picking) {
  const showOnMap = (/** @type {Unassigned} */ unassigned) => {
    showView("routes");
    picking.pick({ unassigned });
  };
  return [
    { title: "Name", classes: "subject", cell: unassignedName },
    { title: "Why", cell: ({ reason, broken }) => el("div", "", el("p", "", reason), brokenRules(broken)) },
    { title: "", cell: (order) => order.point && button("link", () => showOnMap(order), "Show on map") },
  ];
}

/** @param {Unassigned} place */
function unassignedName(place) {
  const facts = dotted(
    place.kind === "depot" && "Depot",
    place.address,
    place.note,
    placeDetails(place),
    place.windows,
    goods(place),
  );
  return el("div", "", el("bdi", "strong", place.name), el("p", "muted", facts));
}

/** @param {Plan["idleRoutes"]} routes */
function unusableTable(routes) {
  /** @type {Column<Plan["idleRoutes"][number]>[]} */
  const columns = [
    { title: "Route", classes: "subject", cell: ({ name }) => el("bdi", "strong", name) },
    { title: "What it breaks", cell: ({ broken }) => brokenRules(broken) },
  ];
  return table(columns, routes, (_, line) => [line]);
}

/** @param {string[]} rules */
function brokenRules(rules) {
  return el("ul", "rules", ...rules.map((rule) => el("li", "", rule)));
}
