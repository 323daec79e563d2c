"use strict";
// Reads the plan and sets up the views that it has something to show in.

/** @param {Plan} plan */
function showReport(plan) {
  const picking = new Picking();
  const scene = new Scene(plan);
  const hasRoutes = plan.routes.length > 0;
  const leftOut = plan.unassigned.length + unusableRoutes(plan).length;
  const listing = new Listing(plan, picking);
  const notes = plan.messages.length;
  const warnings = plan.messages.filter(({ level }) => level !== "info").length;
  const messages = { id: "messages", title: "Messages", count: warnings || undefined, build: () => showMessages(plan) };
  const routes = {
    id: "routes",
    title: hasRoutes ? "Routes" : "Map",
    build: () => showRoutes(plan, scene, picking, listing),
  };
  const views = [
    !plan.succeeded && messages,
    (hasRoutes || plan.bounds) && routes,
    hasRoutes && { id: "costs", title: "Costs", build: () => showCosts(plan, picking) },
    leftOut > 0 && {
      id: "unassigned",
      title: "Unassigned",
      count: leftOut,
      build: () => showUnassigned(plan, picking),
    },
    hasRoutes && { id: "sheets", title: "Drivers", build: () => new Sheets(plan, scene, picking) },
    plan.succeeded && (notes > 0 || !hasRoutes) && messages,
  ];
  showSummary(plan, () => {
    showView("routes");
    listing.showLateStops();
  });
  showTabs(views.filter((view) => typeof view === "object"));
  addEventListener("keydown", (event) => event.key === "Escape" && picking.pick({}));
}

/**
 * @param {Plan} plan
 * @param {Scene} scene
 * @param {Picking} picking
 * @param {Listing} listing
 */
function showRoutes(plan, scene, picking, listing) {
  byId("map").hidden = !plan.bounds;
  byId("panel").hidden = byId("timeline").hidden = plan.routes.length === 0;
  byId("view-routes").classList.toggle("mapless", !plan.bounds);
  if (plan.routes.length > 0) {
    new Panel(plan, picking, listing);
    new Timeline(plan, picking, listing);
  }
  if (plan.bounds) new PlanMap(plan, plan.bounds, scene, picking);
}

/** @param {Plan} plan */
function showMessages(plan) {
  if (!plan.succeeded) byId("messages-title").textContent = "Why no plan could be made";
  fill(byId("messages"), messageItems(plan.messages));
}

showReport(JSON.parse(byId("plan").textContent ?? ""));
