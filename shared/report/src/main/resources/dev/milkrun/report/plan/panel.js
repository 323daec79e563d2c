"use strict";
// The list beside the map: the routes, the stops of the picked one, or what a search finds.

const MOST_MATCHES = 50;

class Panel {
  #plan;
  #picking;
  #listing;
  #marking;
  #end;
  #body = byId("panel-body");
  #search = inputById("search");
  /** @type {Route | "routes" | "matches" | undefined} */
  #listed;

  /**
   * @param {Plan} plan
   * @param {Picking} picking
   * @param {Listing} listing
   * @param {(plan: Plan) => Child[]} end what follows the list of routes
   */
  constructor(plan, picking, listing, end) {
    this.#end = end;
    this.#listing = listing;
    this.#plan = plan;
    this.#picking = picking;
    this.#marking = new Marking(picking);
    listing.follow(() => this.#list("routes", this.#routes()));
    this.#search.oninput = () => this.#refresh();
    picking.follow(() => {
      this.#search.value = "";
      this.#refresh();
    });
  }

  /** @param {Plan} plan */
  show(plan) {
    const { scrollTop } = this.#body;
    this.#plan = plan;
    this.#listed = undefined;
    this.#refresh();
    this.#body.scrollTop = scrollTop;
  }

  #refresh() {
    const { route, stop } = this.#picking.current;
    const words = searchable(this.#search.value.trim());
    if (words) {
      this.#list("matches", this.#matches(words));
    } else if (this.#listed !== (route ?? "routes")) {
      this.#list(route ?? "routes", route ? this.#stops(route) : this.#routes());
    }
    const heading = this.#body.querySelector("header")?.offsetHeight ?? 0;
    if (!words) reveal(this.#body, this.#marking.elementOf(stop), { top: heading, left: 0 });
  }

  /**
   * @param {Route | "routes" | "matches"} subject
   * @param {Child[]} rows
   */
  #list(subject, rows) {
    const hadFocus = this.#body.contains(document.activeElement);
    this.#listed = subject;
    fill(this.#body, rows).scrollTop = 0;
    const picked = this.#marking.elementOf(this.#picking.current.stop);
    if (hadFocus) (picked?.isConnected ? picked : this.#body.querySelector("button"))?.focus({ preventScroll: true });
  }

  #routes() {
    if (this.#listing.showsLateStops) {
      return this.#listing.lateStops.map(({ route, stop }) => this.#stopRow(route, stop, route.name));
    }
    const idle = this.#plan.idleRoutes.length;
    return [
      ...this.#listing.routes.map((route) => this.#routeRow(route)),
      idle > 0 && el("p", "panel-note muted", `${counted(idle, "route")} not used`),
      ...this.#end(this.#plan),
    ];
  }

  /** @param {Route} route */
  #routeRow(route) {
    const late = lateCount(route);
    const row = panelRow(() => this.#picking.pick({ route }), badge(routeMark(route)), route.name, routeTimes(route), [
      routeFacts(this.#plan, route),
      late > 0 && el("strong", "bad lateness", `${whole(late)} late`),
      route.broken.length > 0 && el("strong", "bad lateness", "Breaks a rule"),
      tag(route),
    ]);
    return this.#marking.add(route, row);
  }

  /** @param {Route} route */
  #stops(route) {
    const links = el(
      "div",
      "panel-links",
      button("link", () => this.#picking.pick({}), this.#listing.showsLateStops ? "‹ Late stops" : "‹ All routes"),
      button("link", () => showView("sheets"), "Driver’s sheet"),
    );
    const facts = el(
      "p",
      "muted",
      dotted(routeFacts(this.#plan, route), `cost ${money(routeCost(route))}`),
      tag(route),
    );
    return [
      el("header", "", links, el("h2", "", routeLabel(route)), facts),
      ...route.stops.map((stop) => this.#stopRow(route, stop, stopFacts(stop))),
    ];
  }

  /**
   * @param {Route} route
   * @param {Stop} stop
   * @param {string} facts
   */
  #stopRow(route, stop, facts) {
    const sign = badge(stopMark(route, stop), stopLabel(stop));
    const note = dotted(stop.address, stop.note);
    const details = [note && el("span", "note", note), facts, lateness(stop), tag(stop)];
    const row = panelRow(() => this.#picking.pick({ route, stop }), sign, stopName(stop), stopTimes(stop), details);
    row.classList.toggle("settled", isSettled(route, stop));
    return this.#marking.add(stop, row);
  }

  /** @param {string} words */
  #matches(words) {
    const holdsWords = (/** @type {Place} */ { name, address, note, details = [] }) =>
      searchable([name, address, note, ...details.map(([, text]) => text)].join("\n")).includes(words);
    const { routes, unassigned } = this.#plan;
    const matches = [
      ...routes.filter(holdsWords).map((route) => () => this.#routeRow(route)),
      ...routes.flatMap((route) =>
        route.stops
          .filter((stop) => stop.kind === "order" && holdsWords(stop))
          .map((stop) => () => this.#stopRow(route, stop, route.name)),
      ),
      ...unassigned.filter(holdsWords).map((order) => () => unassignedRow(order, this.#picking)),
    ];
    const more = matches.length - MOST_MATCHES;
    return [
      ...matches.slice(0, MOST_MATCHES).map((row) => row()),
      more > 0 && el("p", "panel-note muted", `and ${whole(more)} more`),
      matches.length === 0 && el("p", "panel-note muted", "No order or route has that name."),
    ];
  }
}

/**
 * @param {() => void} action
 * @param {HTMLElement} sign
 * @param {string} name
 * @param {string} aside
 * @param {Child[]} details
 */
function panelRow(action, sign, name, aside, details) {
  const lines = [el("bdi", "name", name), el("span", "aside", aside), el("span", "details muted", ...details)];
  return button("panel-row", action, sign, ...lines);
}

/**
 * @param {Unassigned} unassigned
 * @param {Picking} picking
 */
function unassignedRow(unassigned, picking) {
  const pick = () => {
    picking.pick({ unassigned });
    if (!unassigned.point) showView("unassigned");
  };
  const row = panelRow(pick, badge(MARKS.unassigned, "!"), unassigned.name, "Unassigned", [unassigned.reason]);
  SUBJECTS.set(row, unassigned);
  return row;
}

/** @param {Route | Stop} subject */
function tag({ tag }) {
  return tag && el("span", "tag", tag);
}

/** @param {string} text loses its case and accents */
function searchable(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
