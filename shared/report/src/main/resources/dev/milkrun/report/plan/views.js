"use strict";
// The views that a plan has something to show in. Another plan can take its place, and the map stays where it is.

class PlanViews {
  picking = new Picking();
  /** @type {PlanMap | undefined} */
  map;
  #listing = new Listing(this.picking);
  /** @type {{plan: Plan, scene: Scene} | undefined} */
  #shown;
  /** The parts of the routes' view, once it has been opened. @type {{show: (plan: Plan, scene: Scene) => void}[]} */
  #parts = [];
  #panelEnd;

  /** @param {(plan: Plan) => Child[]} [panelEnd] what else the list of routes has */
  constructor(panelEnd = () => []) {
    this.#panelEnd = panelEnd;
    addEventListener("keydown", (event) => event.key === "Escape" && this.picking.pick({}));
  }

  /** @param {Plan} plan */
  show(plan) {
    const picked = samePicked(this.picking.current, plan);
    const sameMap = this.#shown?.plan.streets === plan.streets;
    const scene = new Scene(plan, sameMap ? this.#shown?.scene.streets : undefined);
    this.#shown = { plan, scene };
    this.picking.current = picked;
    plan.routes.forEach(routeMark);
    this.#listing.show(plan);
    showSummary(plan, () => {
      showView("routes");
      this.#listing.showLateStops();
    });
    this.#parts.forEach((part) => part.show(plan, scene));
    showTabs(this.#views(plan, scene));
    this.picking.pick(picked);
  }

  /**
   * @param {Plan} plan
   * @param {Scene} scene
   */
  #views(plan, scene) {
    const { picking } = this;
    const hasRoutes = plan.routes.length > 0;
    const leftOut = plan.unassigned.length + unusableRoutes(plan).length;
    const warnings = plan.messages.filter(({ level }) => level !== "info").length;
    const messages = {
      id: "messages",
      title: "Messages",
      count: warnings || undefined,
      build: () => showMessages(plan),
    };
    const changes = plan.succeeded && plan.before && new Changes(plan, plan.before);
    return [
      !plan.succeeded && messages,
      (hasRoutes || plan.bounds) && {
        id: "routes",
        title: hasRoutes ? "Routes" : "Map",
        build: () => this.#openRoutes(plan, scene),
      },
      changes && { id: "changes", title: "What changed", build: () => changes.show(picking) },
      hasRoutes && { id: "costs", title: "Costs", build: () => showCosts(plan, picking) },
      leftOut > 0 && {
        id: "unassigned",
        title: "Unassigned",
        count: leftOut,
        build: () => showUnassigned(plan, picking),
      },
      hasRoutes && { id: "sheets", title: "Drivers", build: () => new Sheets(plan, scene, picking) },
      plan.succeeded && (plan.messages.length > 0 || !hasRoutes) && messages,
    ].filter((view) => typeof view === "object");
  }

  /**
   * @param {Plan} plan
   * @param {Scene} scene
   */
  #openRoutes(plan, scene) {
    if (this.#parts.length > 0) return;
    byId("map").hidden = !plan.bounds;
    byId("panel").hidden = byId("timeline").hidden = plan.routes.length === 0;
    byId("view-routes").classList.toggle("mapless", !plan.bounds);
    if (plan.routes.length > 0) {
      this.#parts.push(
        new Panel(plan, this.picking, this.#listing, this.#panelEnd),
        new Timeline(plan, this.picking, this.#listing),
      );
    }
    if (plan.bounds) this.#parts.push((this.map = new PlanMap(plan, plan.bounds, scene, this.picking)));
  }
}

/** @param {Plan} plan */
function showMessages(plan) {
  if (!plan.succeeded) byId("messages-title").textContent = "Why no plan could be made";
  fill(byId("messages"), messageItems(plan.messages));
}
