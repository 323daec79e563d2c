"use strict";
// All that a dispatcher can do to a plan, each as an edit with the words that report it.

/**
 * @param {Plan} plan
 * @param {string} name an order's
 */
function whereabouts(plan, name) {
  const { route, stop, unassigned } = pickedOrder(plan, name);
  return route && stop
    ? `${name} is on ${route.name} at ${stop.arrive}.`
    : `${name} is left out. ${unassigned?.reason ?? ""}`;
}

/** @type {(name: string, target: Target) => Edit} */
const moveOrder = (name, target) => (draft) => {
  draft.move(name, target);
  return (plan) => {
    if (pickedOrder(plan, name).route?.name !== target.route)
      throw new Refusal(`${target.route} can take no more orders today.`);
    return whereabouts(plan, name);
  };
};

/** @type {(name: string, step: -1 | 1) => Edit} */
const nudgeOrder = (name, step) => (draft) => {
  const { route, stop } = pickedOrder(draft.plan, name);
  const stops = route?.stops.slice(0, -1).filter(({ kind }) => kind !== "break") ?? [];
  const at = stops.findIndex((other) => other === stop);
  const passed = stops[at + step];
  if (!route || !passed || passed.sequence <= Math.max(1, route.settled)) {
    throw new Refusal(`${name} can go no ${step < 0 ? "earlier" : "later"} on its route.`);
  }
  return moveOrder(name, { route: route.name, after: step < 0 ? stops[at - 2] : passed })(draft);
};

/** @type {(list: "locked_orders" | "locked_routes", name: string) => Edit} */
const toggleLock = (list, name) => (draft) => {
  const locks = !draft.edits[list].includes(name);
  draft.set(list, name, locks);
  return `${name} is ${locks ? "locked" : "unlocked"}.`;
};

/** @type {(name: string) => Edit} */
const cancelOrder = (name) => (draft) => {
  draft.set("cancelled_orders", name, true);
  draft.set("locked_orders", name, false);
  return `${name} is cancelled.`;
};

/** @type {(name: string) => Edit} */
const restoreOrder = (name) => (draft) => {
  draft.set("cancelled_orders", name, false);
  return (plan) => whereabouts(plan, name);
};

/** @type {(row: Edits["added_orders"][number]) => Edit} */
const addOrder = (row) => (draft) => {
  const name = String(row.Name);
  const { routes, unassigned } = draft.plan;
  const orders = [...routes.flatMap(({ stops }) => stops), ...unassigned].map((order) => order.name);
  if ([...orders, ...draft.edits.cancelled_orders].some((other) => other.toLowerCase() === name.toLowerCase())) {
    throw new Refusal(`The name ${name} is taken. Give this order another, such as ${name} (2).`);
  }
  draft.edits.added_orders.push(row);
  return (plan) => {
    const { unassigned } = pickedOrder(plan, name);
    if (unassigned && !unassigned.point) throw new Refusal(`${name} is not added. ${unassigned.reason}`);
    return whereabouts(plan, name);
  };
};

/** @type {(name: string, clock: string) => Edit} */
const markDone = (name, clock) => (draft) => {
  if (pickedOrder(draft.saved, name).route?.name !== pickedOrder(draft.plan, name).route?.name) {
    throw new Refusal(`${name} is not yet on this van in the saved plan. Save first.`);
  }
  const at = stampOf(draft.plan, clock);
  draft.edits.done_orders = [...draft.edits.done_orders.filter(({ order }) => order !== name), { order: name, at }];
  if (!draft.now || Date.parse(draft.now) < Date.parse(at)) draft.setNow(at);
  return `${name} was left at ${clock}.`;
};

/** @type {(clock: string) => Edit} */
const setTime = (clock) => (draft) => {
  draft.setNow(stampOf(draft.plan, clock));
  return `It is ${clock}. What the vans have reached stays as it is.`;
};

/** @type {(route: string) => Edit} */
const withdrawVan = (route) => (draft) => {
  draft.withdraw(route);
  return `${route} is taken out.`;
};

/** @type {(route: string) => Edit} */
const restoreVan = (route) => (draft) => {
  draft.set("withdrawn_routes", route, false);
  return `${route} is back.`;
};

/** @type {Edit} */
const saveAsItIs = () => "This is a new version.";

/** @type {Edit} */
const improveTheRest = (draft) => {
  draft.edits.improve = true;
  return "The rest is planned round the locks.";
};

/** The new van is like the busiest. @type {Edit} */
const oneMoreVan = (draft) => {
  const [busiest] = [...draft.plan.routes].sort((a, b) => b.orders - a.orders);
  const name = draft.addVan(busiest.name);
  draft.edits.improve = true;
  return (plan) =>
    plan.routes.some((route) => route.name === name)
      ? `With one more van, ${name}.`
      : `One more van would not be used.`;
};

/** The van with the least left to do goes, and so do the idle ones, which would only take its place. @type {Edit} */
const oneVanFewer = (draft) => {
  const left = (/** @type {Route} */ route) =>
    route.stops.slice(route.settled).filter(({ kind }) => kind === "order").length;
  const working = draft.plan.routes.filter((route) => left(route) > 0);
  const [least] = working.filter(({ tag }) => tag !== "Locked").sort((a, b) => left(a) - left(b));
  if (working.length < 2) throw new Refusal("Only one van has orders left.");
  if (!least) throw new Refusal("Every route is locked.");
  [least, ...draft.plan.idleRoutes].forEach(({ name }) => draft.withdraw(name));
  draft.edits.improve = true;
  return `With one van fewer, ${least.name} is taken out.`;
};
