"use strict";
// How a plan differs from the one that it was made from.

/** A smaller shift does not show on a clock. */
const LEAST_SHIFT_SECONDS = 60;

/** In the order in which they are listed. */
const CHANGE_KINDS = {
  leftOut: "Left out",
  cancelled: "Cancelled",
  added: "Added",
  fitted: "Fitted in",
  moved: "Moved",
  shifted: "New time",
};

/**
 * @typedef {{name: string, kind: keyof typeof CHANGE_KINDS, was?: Baseline["served"][number], is: Picked}} Change
 */

class Changes {
  #plan;
  #before;
  /** @type {Change[]} */
  #orders;

  /**
   * @param {Plan} plan
   * @param {Baseline} before
   */
  constructor(plan, before) {
    this.#plan = plan;
    this.#before = before;
    const served = new Map(before.served.map((visit) => [visit.name, visit]));
    const leftOut = new Set(before.leftOut);
    /** @type {Map<string, Picked>} */
    const places = new Map(plan.unassigned.map((unassigned) => [unassigned.name, { unassigned }]));
    for (const route of plan.routes) {
      route.stops.filter(({ kind }) => kind === "order").forEach((stop) => places.set(stop.name, { route, stop }));
    }
    const kinds = Object.keys(CHANGE_KINDS);
    this.#orders = [...new Set([...places.keys(), ...served.keys(), ...leftOut])]
      .flatMap((name) => {
        const [was, is] = [served.get(name), places.get(name) ?? {}];
        const kind = kindOfChange(was, leftOut.has(name), is);
        return kind ? [{ name, kind, was, is }] : [];
      })
      .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || Math.abs(shiftOf(b)) - Math.abs(shiftOf(a)));
  }

  /** All of it in one line. */
  get summary() {
    const counts = Object.entries(CHANGE_KINDS).map(([kind, words]) => {
      const count = this.#orders.filter((change) => change.kind === kind).length;
      return (
        count > 0 &&
        (kind === "shifted"
          ? `${counted(count, "arrival")} shifted`
          : `${counted(count, "order")} ${words.toLowerCase()}`)
      );
    });
    const cost = difference(sum(this.#plan.routes, routeCost) - this.#before.cost, money);
    return dotted(...counts, this.#orders.length === 0 && "No order has changed", cost ? `cost ${cost}` : "same cost");
  }

  /** @param {Picking} picking */
  show(picking) {
    fill(byId("view-changes"), [
      el("h2", "", this.summary),
      el("div", "comparison", this.#totals()),
      this.#orders.length > 0 &&
        el(
          "div",
          "stacking",
          table(changeColumns(picking), this.#orders, (_, line) => [line]),
        ),
    ]);
  }

  #totals() {
    const { routes } = this.#plan;
    const { served, meters, cost } = this.#before;
    const length = (/** @type {number} */ meters) => distance(this.#plan, meters);
    const totals = [
      { title: "Orders planned", was: served.length, is: sum(routes, (route) => route.orders), format: whole },
      { title: "Routes", was: new Set(served.map(({ route }) => route)).size, is: routes.length, format: whole },
      { title: "Distance", was: meters, is: sum(routes, (route) => route.meters), format: length },
      { title: "Cost", was: cost, is: sum(routes, routeCost), format: money },
    ];
    /** @type {Column<(typeof totals)[number]>[]} */
    const columns = [
      { title: "In all", cell: ({ title }) => title },
      { title: "Before", classes: "number", cell: ({ was, format }) => format(was) },
      { title: "Now", classes: "number", cell: ({ is, format }) => format(is) },
      {
        title: "Difference",
        classes: "number strong",
        cell: ({ was, is, format }) => difference(is - was, format) || "–",
      },
    ];
    return table(columns, totals, (_, line) => [line]);
  }
}

/**
 * @param {Change["was"]} was
 * @param {boolean} wasLeftOut
 * @param {Picked} is
 * @returns {Change["kind"] | undefined}
 */
function kindOfChange(was, wasLeftOut, { route, stop, unassigned }) {
  if (unassigned) return wasLeftOut ? undefined : "leftOut";
  if (!route || !stop) return "cancelled";
  if (!was) return wasLeftOut ? "fitted" : "added";
  if (was.route !== route.name) return "moved";
  return Math.abs(stop.at - was.at) >= LEAST_SHIFT_SECONDS ? "shifted" : undefined;
}

/** @param {Change} change */
function shiftOf({ was, is }) {
  return was && is.stop ? is.stop.at - was.at : 0;
}

/**
 * @param {number} amount
 * @param {(amount: number) => string} format
 * @returns {string} empty if it reads as nothing
 */
function difference(amount, format) {
  const size = format(Math.abs(amount));
  return size === format(0) ? "" : `${amount > 0 ? "+" : "−"}${size}`;
}

/**
 * @param {Picking} picking
 * @returns {Column<Change>[]}
 */
function changeColumns(picking) {
  const subject = (/** @type {Change} */ { name, is }) => {
    const show = () => {
      showView("routes");
      picking.pick(is);
    };
    return is.stop ? button("link wrapping strong", show, el("bdi", "", name)) : el("bdi", "strong", name);
  };
  const visit = (/** @type {string} */ name, /** @type {string} */ clock) =>
    el("span", "visit", routeLabel({ name }), clock);
  const shift = (/** @type {number} */ seconds) =>
    Math.abs(seconds) >= LEAST_SHIFT_SECONDS && `${duration(Math.abs(seconds))} ${seconds > 0 ? "later" : "earlier"}`;
  return [
    { title: "Order", classes: "subject", cell: subject },
    { title: "Change", cell: ({ kind }) => el("span", kind === "leftOut" ? "bad strong" : "", CHANGE_KINDS[kind]) },
    { title: "Before", cell: ({ was }) => was && visit(was.route, was.clock) },
    {
      title: "Now",
      cell: ({ is }) => (is.route && is.stop ? visit(is.route.name, is.stop.arrive) : is.unassigned?.reason),
    },
    { title: "Arrival", classes: "number", cell: (change) => shift(shiftOf(change)) },
  ];
}
