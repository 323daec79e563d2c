"use strict";
// A driver's own route, the next stop first. The ticks stay on the phone.

const REFRESH_MILLIS = 60_000;
const LINK_KEY = location.hash.slice(1);
/** One entry serves all links, so that the days do not pile up. */
const TICKS_ENTRY = "milkrun-ticks";

class DriverPage {
  /** @type {DriverDay | undefined} */
  #day;
  /** The ids of the stops that are done. Until the driver ticks one, the plan says. @type {Set<string> | undefined} */
  #ticks = recallTicks();
  #isOffline = false;

  /** Without a signal, the route stays as it was last seen. */
  async refresh() {
    const response = await fetch("driver/route", {
      method: "POST",
      body: LINK_KEY,
      headers: { "Content-Type": "text/plain" },
    }).catch(() => undefined);
    if (response?.status === 404) return this.#refuse((await response.json()).error.message);
    if (this.#isOffline) notify("");
    this.#isOffline = !response?.ok;
    if (!response?.ok)
      return notify(this.#day ? "No connection. This is your route as it last stood." : "No connection. Trying again…");
    /** @type {DriverDay} */
    const day = await response.json();
    if (JSON.stringify(day) === JSON.stringify(this.#day)) return;
    if (this.#day) notify("Your dispatcher has updated your route.");
    this.#day = day;
    this.#show(day);
  }

  /** @param {string} why */
  #refuse(why) {
    this.#day = undefined;
    byId("route").textContent = "No route";
    byId("facts").textContent = "";
    ["next", "later", "done"].forEach((id) => (byId(id).hidden = true));
    notify(why);
  }

  /** @param {DriverDay} day */
  #show(day) {
    const stops = listStops(day.stops);
    const ticks = this.#ticks ?? new Set(stops.filter(({ passed }) => passed).map(({ id }) => id));
    const done = stops.filter(({ id }) => ticks.has(id));
    const [next, ...later] = stops.filter(({ id }) => !ticks.has(id));
    const customers = (/** @type {Listed[]} */ some) => some.filter(({ number }) => number).length;
    const tick = (/** @type {Listed} */ { id }) =>
      button("button", () => this.#toggle(day, ticks, id), ticks.has(id) ? "Not done" : "Done");
    const item = (/** @type {Listed} */ stop) =>
      el(
        "li",
        "",
        el("details", "stop", el("summary", "heading", ...stopHeading(stop)), ...stopBody(stop, tick(stop))),
      );
    const start = day.stops.at(0);

    document.title = byId("route").textContent = day.route;
    byId("facts").textContent = dotted(
      day.day,
      done.length > 0 && `${customers(done)} of ${counted(customers(stops), "stop")} done`,
      start &&
        done.length === 0 &&
        `${counted(customers(stops), "stop")}, leaving at ${start.depart}${start.load && ` with ${start.load} aboard`}`,
      day.note,
    );
    byId("next-title").textContent = next
      ? "Next stop"
      : start
        ? "That was the last stop"
        : "You have no stops in the latest plan";
    fill(
      byId("next-stop"),
      next ? [el("h3", "heading", ...stopHeading(next)), ...stopBody(next, tick(next))] : [],
    ).hidden = !next;
    fill(byId("later-stops"), later.map(item));
    fill(byId("done-stops"), done.map(item));
    byId("next").hidden = false;
    byId("later").hidden = later.length === 0;
    byId("done").hidden = done.length === 0;
  }

  /**
   * @param {DriverDay} day
   * @param {Set<string>} ticks
   * @param {string} id
   */
  #toggle(day, ticks, id) {
    if (!ticks.delete(id)) ticks.add(id);
    this.#ticks = ticks;
    rememberTicks(ticks);
    notify("");
    this.#show(day);
    byId("next-title").focus();
    scrollTo(0, 0);
  }
}

/** @param {string} words */
function notify(words) {
  fill(byId("notice"), [words]).hidden = !words;
}

/** A browser may refuse to keep anything, and the page works on without. */
function recallTicks() {
  try {
    const { key, ticks } = JSON.parse(localStorage.getItem(TICKS_ENTRY) ?? "{}");
    return key === LINK_KEY ? new Set(/** @type {string[]} */ (ticks)) : undefined;
  } catch {
    return undefined;
  }
}

/** @param {Set<string>} ticks */
function rememberTicks(ticks) {
  try {
    localStorage.setItem(TICKS_ENTRY, JSON.stringify({ key: LINK_KEY, ticks: [...ticks] }));
  } catch {
    // As above.
  }
}

const page = new DriverPage();
const refreshIfSeen = () => document.hidden || page.refresh();
addEventListener("hashchange", () => location.reload());
document.addEventListener("visibilitychange", refreshIfSeen);
setInterval(refreshIfSeen, REFRESH_MILLIS);
page.refresh();
