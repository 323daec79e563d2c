"use strict";
// A sheet for each driver: the route's map, its stops and the directions between them. Each starts a printed page.

const SHEET_MAP = { width: 720, height: 380 };
/** A large fleet's maps are painted coarser, or printing them all would take gigabytes. */
const MOST_FINE_SHEET_MAPS = 60;

class Sheets {
  #plan;
  #scene;
  #marking;
  #lazy = new LazyParts(null);

  /**
   * @param {Plan} plan
   * @param {Scene} scene
   * @param {Picking} picking
   */
  constructor(plan, scene, picking) {
    this.#plan = plan;
    this.#scene = scene;
    this.#marking = new Marking(picking);
    const sheets = plan.routes.map((route) => this.#sheet(route));
    fill(byId("sheets"), sheets);

    const choice = inputById("sheet-route");
    const options = plan.routes.map((route) => new Option(route.name, String(route.index)));
    fill(choice, [new Option("All routes", "all"), ...options]);
    choice.onchange = () => picking.pick({ route: plan.routes[Number(choice.value)] });
    picking.follow(({ route }) => {
      choice.value = String(route?.index ?? "all");
      sheets.forEach((sheet, index) => (sheet.hidden = Boolean(route) && route?.index !== index));
    });

    const directions = inputById("sheet-directions");
    byId("sheet-directions-choice").hidden = !plan.routes.some((route) => route.stops.some((stop) => stop.steps));
    directions.onchange = () => byId("sheets").classList.toggle("without-directions", !directions.checked);
    byId("sheet-print").onclick = () => print();
  }

  /** @param {Route} route */
  #sheet(route) {
    const sheet = el("article", "sheet");
    this.#lazy.add(sheet, () => fill(sheet, [this.#heading(route), this.#map(route), this.#stops(route)]));
    return sheet;
  }

  /** @param {Route} route */
  #heading(route) {
    const facts = dotted(routeTimes(route), routeFacts(this.#plan, route), route.note);
    return el("header", "", el("h2", "", routeLabel(route)), el("p", "strong", route.day), el("p", "muted", facts));
  }

  /** @param {Route} route */
  #map(route) {
    const { points, line } = this.#scene.traces[route.index];
    if (points.length === 0) return undefined;
    const canvas = el("canvas", "");
    const view = Viewport.around(line, Math.min(SHEET_MAP.width, innerWidth), SHEET_MAP.height);
    const pen = view.penFor(canvas, this.#plan.routes.length <= MOST_FINE_SHEET_MAPS ? 2 : 1);
    this.#scene.streets.paint(pen, view);
    this.#scene.paintAlone(pen, view, route);
    return el("figure", "", canvas, !this.#scene.streets.isBlank && el("figcaption", "muted", STREETS_CREDIT));
  }

  /** @param {Route} route */
  #stops(route) {
    /** @type {Column<Stop>[]} */
    const columns = [
      { title: "Stop", classes: "sequence", cell: (stop) => badge(stopMark(route, stop), stopLabel(stop)) },
      // A table's head is printed on each of its pages, so a loose page still names its route.
      { title: route.name, cell: stopSummary },
      { title: "Arrive", classes: "number strong", cell: (stop) => stop.arrive },
      { title: "Leave", classes: "number", cell: (stop) => stop.depart },
      ...(route.capacity ? [{ title: "On board", classes: "number load", cell: loadAfter }] : []),
      { title: "Done", classes: "done", cell: (stop) => stop.kind === "order" && el("span", "tick-box") },
    ];
    return table(columns, route.stops, (stop, line) => [
      ...this.#directions(stop, columns.length),
      this.#marking.add(stop, line),
    ]);
  }

  /**
   * @param {Stop} stop
   * @param {number} columnCount
   */
  #directions({ steps }, columnCount) {
    if (!steps) return [];
    const items = steps.map(([words, meters]) =>
      el("li", "", el("span", "", words), meters > 0 && el("span", "number", stepLength(this.#plan, meters))),
    );
    const cell = Object.assign(el("td", "", el("ol", "", ...items)), { colSpan: columnCount - 1 });
    return [el("tr", "directions", el("td", ""), cell)];
  }
}

/** @param {Stop} stop */
function stopSummary(stop) {
  const lines = [stop.address, stop.note, placeDetails(stop)].map((line) => line && el("p", "", line));
  return el(
    "div",
    "",
    el("bdi", "strong", stopName(stop)),
    ...lines,
    el("p", "muted", stopFacts(stop), lateness(stop)),
  );
}

/** @param {Stop} stop */
function loadAfter(stop) {
  return stop.load;
}
