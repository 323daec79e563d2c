"use strict";
// The report's views, with the means to change the plan. The address names the saved version that is shown.

const JOB_ID = /^j[0-9a-f]{32}$/;
const STATUS_REFRESH_MILLIS = 60_000;

/** @param {Version} version its routes and stops get what the dispatcher has said of them */
function addTags({ plan, edits }) {
  const done = new Set(edits.done_orders.map(({ order }) => order));
  const locked = new Set(edits.locked_orders);
  for (const route of plan.routes) {
    if (edits.locked_routes.includes(route.name)) route.tag = "Locked";
    if (edits.withdrawn_routes.includes(route.name)) route.tag = "Taken out";
    for (const stop of route.stops.filter(({ kind }) => kind === "order")) {
      if (locked.has(stop.name) && !isSettled(route, stop)) stop.tag = "Locked";
      if (done.has(stop.name)) stop.tag = "Done";
    }
  }
}

/**
 * Below the routes: the orders that are left out, to be dragged in, and what can be put back.
 *
 * @param {Versions} versions
 * @param {Picking} picking
 */
function looseEnds(versions, picking) {
  const { plan, edits } = versions.current;
  /** @type {(name: string, state: string, edit: Edit) => HTMLElement} */
  const restorable = (name, state, edit) =>
    el(
      "p",
      "panel-note restorable",
      el("span", "muted", el("bdi", "", name), ` is ${state}`),
      button("link", () => versions.preview(edit), "Put back"),
    );
  const atHome = edits.withdrawn_routes.filter((name) => !plan.routes.some((route) => route.name === name));
  return [
    ...plan.unassigned.slice(0, MOST_MATCHES).map((order) => unassignedRow(order, picking)),
    ...edits.cancelled_orders.map((name) => restorable(name, "cancelled", restoreOrder(name))),
    ...atHome.map((name) => restorable(name, "taken out", restoreVan(name))),
  ];
}

/**
 * @param {Versions} versions
 * @param {PlanViews} views
 */
function followPlan(versions, views) {
  /** @type {Plan | undefined} */
  let shown;
  versions.follow(() => {
    const { plan, jobId } = versions.current;
    if (plan === shown) return;
    shown = plan;
    const hadFocus = document.activeElement !== document.body;
    addTags(versions.current);
    views.show(plan);
    history.replaceState(null, "", `?job=${jobId}${location.hash}`);
    // The control that was used may have gone with its order.
    const focused = document.activeElement;
    if (hadFocus && !(focused instanceof HTMLElement && focused.offsetParent)) byId("undo").focus();
  });
}

async function openDesk() {
  const jobId = new URLSearchParams(location.search).get("job") ?? "";
  if (!JOB_ID.test(jobId)) throw new Refusal("The address names no plan.");
  const service = new Service(new SignIn());
  await service.connect();
  if (!(await service.job(jobId)).plan) throw new Refusal("That job has no plan that can be edited.");
  const versions = new Versions(service, await Versions.open(service, jobId));
  /** @type {PlanViews} */
  const views = new PlanViews(() => looseEnds(versions, views.picking));
  const refresh = () => showStatus(versions, links);
  const links = new LinksDialog(service, versions, refresh);
  // It follows the picking first, so that the list knows what room is left for the picked stop.
  new Inspector(versions, views.picking);
  followPlan(versions, views);
  setUpToolbar(versions);
  new NewOrder(versions, views);
  new Dragging(versions, views);
  versions.follow(refresh);
  setInterval(() => fill(byId("offers"), offers(versions, links)), STATUS_REFRESH_MILLIS);
}

openDesk().catch((fault) => {
  byId("outcome").textContent = "The plan cannot be opened";
  fill(byId("faults"), messageItems(faultMessages(fault)));
});
