"use strict";
// What can be done to the picked order or route, with no need to drag.

const BEST_PLACE = "best";

class Inspector {
  #versions;
  #picking;
  #route = inputById("move-route");
  #place = inputById("move-place");

  /**
   * @param {Versions} versions
   * @param {Picking} picking
   */
  constructor(versions, picking) {
    this.#versions = versions;
    this.#picking = picking;
    byId("panel").append(byId("inspector"));
    this.#setUpControls();
    this.#setUpKeys();
    picking.follow(() => this.#show());
  }

  /** The picked order's name. */
  get #order() {
    const { stop, unassigned } = this.#picking.current;
    const order = stop ?? unassigned;
    return order?.kind === "order" ? order.name : "";
  }

  get #stopsOfChosenRoute() {
    return this.#versions.current.plan.routes.find(({ name }) => name === this.#route.value)?.stops ?? [];
  }

  #setUpControls() {
    const preview = (/** @type {Edit} */ edit) => this.#versions.preview(edit);
    const route = () => this.#picking.current.route?.name ?? "";
    this.#route.onchange = () => this.#offerPlaces();
    onSubmit("move", () => {
      const after = this.#stopsOfChosenRoute.find(({ sequence }) => String(sequence) === this.#place.value);
      preview(moveOrder(this.#order, { route: this.#route.value, after }));
    });
    onSubmit("done", () => preview(markDone(this.#order, inputById("left-at").value)));
    byId("earlier").onclick = () => preview(nudgeOrder(this.#order, -1));
    byId("later").onclick = () => preview(nudgeOrder(this.#order, 1));
    byId("lock").onclick = () =>
      preview(this.#order ? toggleLock("locked_orders", this.#order) : toggleLock("locked_routes", route()));
    byId("cancel-order").onclick = () => preview(cancelOrder(this.#order));
    byId("withdraw").onclick = () => preview(withdrawVan(route()));
  }

  /** Enter on an order in the list goes to its controls, and Escape comes back. */
  #setUpKeys() {
    byId("panel-body").addEventListener("click", (event) => {
      const controls = byId("inspector").querySelectorAll(/** @type {"button"} */ ("select, input, button"));
      if (event.detail === 0 && this.#order) [...controls].find((control) => control.offsetParent)?.focus();
    });
    byId("inspector").onkeydown = (event) => {
      const rows = byId("panel-body").querySelectorAll("button");
      if (event.key !== "Escape") return;
      event.stopPropagation();
      ([...rows].find((row) => row.ariaCurrent) ?? rows[0])?.focus();
    };
    addEventListener("keydown", (event) => {
      const button = byId(event.key === "ArrowUp" ? "earlier" : "later");
      const isInList = event.target instanceof HTMLSelectElement;
      if (!event.altKey || isInList || !["ArrowUp", "ArrowDown"].includes(event.key) || !button.offsetParent) return;
      event.preventDefault();
      button.click();
    });
  }

  #show() {
    const picked = this.#picking.current;
    const { route, stop } = picked;
    const { plan } = this.#versions.current;
    const movable = isMovable(picked);
    const isOpenRoute = Boolean(route && !stop && openVans(plan).includes(route.name));
    const isAhead = Boolean(stop && stop.tag !== "Done" && (!plan.now || stop.at > plan.now.at));
    const offered = {
      inspector: Boolean(this.#order) || isOpenRoute,
      move: movable,
      earlier: movable && Boolean(stop),
      later: movable && Boolean(stop),
      lock: isOpenRoute || (movable && Boolean(stop) && route?.tag !== "Locked"),
      "cancel-order": movable || (Boolean(this.#order) && isAhead),
      withdraw: isOpenRoute,
      done: Boolean(this.#order && stop),
    };
    Object.entries(offered).forEach(([id, isOffered]) => (byId(id).hidden = !isOffered));
    fill(byId("inspected"), [el("bdi", "", this.#order || route?.name)]);
    byId("lock").textContent = `${(stop ?? route)?.tag === "Locked" ? "Unlock" : "Lock"}${stop ? "" : " the route"}`;
    inputById("left-at").value = clockOnly((isAhead ? plan.now?.clock : undefined) ?? stop?.depart ?? "");
    fill(
      this.#route,
      openVans(plan).map((name) => new Option(name, name, false, name === route?.name)),
    );
    this.#offerPlaces();
  }

  #offerPlaces() {
    const { plan } = this.#versions.current;
    const settled = plan.routes.find(({ name }) => name === this.#route.value)?.settled ?? 0;
    const places = this.#stopsOfChosenRoute
      .slice(Math.max(0, settled - 1), -1)
      .filter((stop) => stop.kind !== "break" && stop !== this.#picking.current.stop)
      .map((stop) => new Option(placeAfter(stop), String(stop.sequence)));
    fill(this.#place, [new Option("Best place", BEST_PLACE), ...places]);
  }
}

/** @param {Stop} stop */
function placeAfter(stop) {
  return stop.sequence === 1 ? "First" : `After ${numberedName(stop)}`;
}
