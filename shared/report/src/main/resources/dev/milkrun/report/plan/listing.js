"use strict";
// Which routes the panel and the timeline list, and in what order.

/** @type {Record<string, {title: string, key: (route: Route) => number}>} */
const ROUTE_ORDERS = {
  given: { title: "In the given order", key: (route) => route.index },
  start: { title: "Earliest start first", key: (route) => route.stops[0].at },
  time: { title: "Longest day first", key: (route) => -route.time },
  distance: { title: "Furthest first", key: (route) => -route.meters },
  cost: { title: "Dearest first", key: (route) => -routeCost(route) },
  late: { title: "Most late stops first", key: (route) => -lateCount(route) },
  orders: { title: "Fewest orders first", key: (route) => route.orders },
};

const LATE_STOPS = "lateStops";
const NEARLY_FULL = 0.95;
const LONG_WAIT_SECONDS = 15 * 60;

/** @type {Record<string, {title: string, keeps: (route: Route) => boolean}>} */
const ROUTE_FILTERS = {
  all: { title: "All routes", keeps: () => true },
  late: { title: "Running late", keeps: (route) => lateCount(route) > 0 },
  overtime: { title: "In overtime", keeps: (route) => route.costs.overtime > 0 },
  waiting: { title: "Waiting 15 min", keeps: (route) => route.waiting >= LONG_WAIT_SECONDS },
  full: { title: "Nearly full", keeps: (route) => route.stops.some((stop) => stop.fullness >= NEARLY_FULL) },
};

/** So few routes are seen at a glance. */
const MOST_ROUTES_UNSORTED = 5;

class Listing {
  /** @type {Route[]} */
  #routes = [];
  #filter = inputById("route-filter");
  #order = inputById("route-order");
  /** @type {(() => void)[]} */
  #followers = [];

  /** @param {Picking} picking */
  constructor(picking) {
    fill(
      this.#order,
      Object.entries(ROUTE_ORDERS).map(([id, { title }]) => new Option(title, id)),
    );
    this.#filter.onchange = this.#order.onchange = () => {
      this.#order.disabled = this.showsLateStops;
      picking.pick({});
      this.#followers.forEach((follower) => follower());
    };
  }

  /** @param {Plan} plan a filter that leaves none of its routes is taken off */
  show({ routes }) {
    this.#routes = routes;
    const chosen = this.#filter.value;
    const option = (/** @type {string} */ title, /** @type {string} */ id, /** @type {number} */ count) =>
      count > 0 && new Option(`${title} (${whole(count)})`, id, false, id === chosen);
    const late = sum(routes, lateCount);
    const filters = Object.entries(ROUTE_FILTERS).map(([id, { title, keeps }]) =>
      option(title, id, routes.filter(keeps).length),
    );
    fill(this.#filter, [...filters, option("Late stops", LATE_STOPS, late)]);
    this.#order.disabled = this.showsLateStops;
    byId("listing").hidden =
      routes.length <= MOST_ROUTES_UNSORTED && late === 0 && ["", "all"].includes(this.#filter.value);
  }

  get showsLateStops() {
    return this.#filter.value === LATE_STOPS;
  }

  showLateStops() {
    this.#filter.value = LATE_STOPS;
    this.#filter.dispatchEvent(new Event("change"));
  }

  get routes() {
    const { keeps } = ROUTE_FILTERS[this.showsLateStops ? "late" : this.#filter.value || "all"];
    const { key } = ROUTE_ORDERS[this.#order.value];
    return this.#routes.filter(keeps).sort((a, b) => key(a) - key(b));
  }

  /** The latest come first. */
  get lateStops() {
    return this.#routes
      .flatMap((route) => route.stops.filter((stop) => stop.late > 0).map((stop) => ({ route, stop })))
      .sort((a, b) => b.stop.late - a.stop.late);
  }

  /** @param {() => void} follower told at each change */
  follow(follower) {
    this.#followers.push(follower);
  }
}
