"use strict";
// Dragging an order from the map, the timeline or the list to any of the three. The map is a canvas, with no elements
// for a library to drag, so this follows the pointer itself.

const LEAST_DRAG_PIXELS = 5;

/** @typedef {Target & {element?: Element}} Drop the element is lit while the order is over it */

class Dragging {
  #versions;
  #views;
  /** @type {Element | undefined} */
  #lit;

  /**
   * @param {Versions} versions
   * @param {PlanViews} views
   */
  constructor(versions, views) {
    this.#versions = versions;
    this.#views = views;
    // Before the map hears of it, since the map must not pan when a stop is taken hold of.
    addEventListener("pointerdown", (event) => this.#press(event), true);
  }

  /** @param {PointerEvent} press */
  #press(press) {
    const picked = this.#subjectAt(press);
    const name = (picked.stop ?? picked.unassigned)?.name;
    if (press.button !== 0 || this.#versions.work || name === undefined || !isMovable(picked)) return;
    const held = new AbortController();
    const { signal } = held;
    let moved = false;
    this.#views.map?.leaflet.dragging.disable();
    signal.onabort = () => this.#end();
    addEventListener("pointercancel", () => held.abort(), { signal });
    addEventListener("keydown", (event) => event.key === "Escape" && held.abort(), { signal });
    const follow = (/** @type {PointerEvent} */ pointer) => {
      if (!moved && Math.hypot(pointer.x - press.x, pointer.y - press.y) < LEAST_DRAG_PIXELS) return;
      if (!moved) this.#begin();
      moved = true;
      this.#show(name, pointer, this.#dropAt(pointer, picked));
    };
    const release = (/** @type {PointerEvent} */ pointer) => {
      const drop = moved && this.#dropAt(pointer, picked);
      held.abort();
      // The click that follows would pick whatever is under the pointer.
      if (moved)
        addEventListener("click", (click) => click.stopPropagation(), {
          capture: true,
          signal: AbortSignal.timeout(0),
        });
      if (drop) this.#versions.preview(moveOrder(name, drop));
    };
    addEventListener("pointermove", follow, { signal });
    addEventListener("pointerup", release, { signal });
  }

  /** The toolbar gives way to a row of the vans, those that are idle included. */
  #begin() {
    const vans = openVans(this.#versions.current.plan).map((name) => {
      const van = el("span", "van button", routeLabel({ name }));
      van.dataset.route = name;
      return van;
    });
    fill(byId("vans"), [el("span", "muted", "Drop it on a van for its best place there"), ...vans]).hidden = false;
    document.body.classList.add("dragging");
  }

  /**
   * @param {string} name
   * @param {PointerEvent} pointer
   * @param {Drop | undefined} drop
   */
  #show(name, pointer, drop) {
    const where = drop && dotted(drop.route, drop.after ? placeAfter(drop.after) : "Best place");
    const label = fill(byId("dragged"), [el("strong", "", name), where && el("div", "", where)]);
    label.hidden = false;
    label.style.left = `${Math.min(pointer.x + 14, innerWidth - label.offsetWidth)}px`;
    label.style.top = `${pointer.y - label.offsetHeight - 10}px`;
    this.#light(drop?.element);
  }

  #end() {
    this.#views.map?.leaflet.dragging.enable();
    byId("dragged").hidden = byId("vans").hidden = true;
    document.body.classList.remove("dragging");
    this.#light(undefined);
  }

  /** @param {Element | undefined} element */
  #light(element) {
    this.#lit?.classList.remove("drop");
    this.#lit = element;
    element?.classList.add("drop");
  }

  /**
   * @param {PointerEvent} pointer
   * @returns {Picked}
   */
  #subjectAt(pointer) {
    const under = document.elementFromPoint(pointer.x, pointer.y);
    if (under?.closest("#map") && !under.closest(".leaflet-control")) return this.#views.map?.subjectAt(pointer) ?? {};
    return this.#subjectOf(under?.closest(".panel-row, .bar.stop, .timeline-row"));
  }

  /**
   * @param {Element | null | undefined} element
   * @returns {Picked}
   */
  #subjectOf(element) {
    const subject = element && SUBJECTS.get(element);
    if (!subject) return {};
    if ("stops" in subject) return { route: subject };
    if ("reason" in subject) return { unassigned: subject };
    return { route: this.#versions.current.plan.routes.find(({ stops }) => stops.includes(subject)), stop: subject };
  }

  /**
   * @param {PointerEvent} pointer
   * @param {Picked} dragged
   * @returns {Drop | undefined} none where the order cannot go, or is already
   */
  #dropAt(pointer, dragged) {
    const under = document.elementFromPoint(pointer.x, pointer.y);
    const van = under?.closest(".van");
    if (van instanceof HTMLElement) return { route: van.dataset.route ?? "", element: van };
    const element = stopBefore(pointer, under) ?? under?.closest(".panel-row, .timeline-name") ?? undefined;
    const { route, stop } = element && SUBJECTS.has(element) ? this.#subjectOf(element) : this.#subjectAt(pointer);
    if (!route || !openVans(this.#versions.current.plan).includes(route.name)) return undefined;
    const isNoMove =
      stop &&
      [stop, route.stops.slice(stop.sequence).find(({ kind }) => kind !== "break")].some(
        (near) => near && near === dragged.stop,
      );
    return isNoMove || (stop && stop.sequence < route.settled)
      ? undefined
      : { route: route.name, after: stop, element };
  }
}

/**
 * In a row of the timeline or a list of stops, the last stop that the pointer is past the middle of. An order can
 * follow any but the route's end and a break, which the service places.
 *
 * @param {PointerEvent} pointer
 * @param {Element | null} under
 */
function stopBefore(pointer, under) {
  const track = under?.closest(".timeline-row:not(.axis) .track");
  const list = under?.closest("#panel-body:has(> header)");
  const stops = [...((track ?? list)?.querySelectorAll(".stop, .panel-row") ?? [])]
    .slice(0, -1)
    .filter((element) => /** @type {Stop} */ (SUBJECTS.get(element)).kind !== "break");
  const passed = stops.filter((stop) => {
    const { x, y, width, height } = stop.getBoundingClientRect();
    return track ? x + width / 2 < pointer.x : y + height / 2 < pointer.y;
  });
  return passed.at(-1) ?? stops.at(0);
}
