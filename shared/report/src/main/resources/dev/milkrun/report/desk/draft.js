"use strict";
// An edit in the making. It only says what is wanted: the times, the costs and the rules are the service's.

/** @returns {Edits} */
function noEdits() {
  return {
    added_orders: [],
    cancelled_orders: [],
    done_orders: [],
    locked_orders: [],
    added_routes: [],
    withdrawn_routes: [],
    locked_routes: [],
    sequences: [],
    improve: false,
  };
}

class Draft {
  /** @param {Version} version */
  constructor({ plan, saved, edits }) {
    this.plan = plan;
    this.saved = saved;
    this.now = plan.now?.stamp ?? "";
    // Every route is spelled out as it is shown, so nothing moves but what is edited.
    const used = plan.routes.map(({ name, stops }) => ({ route: name, stops: callsAmong(stops.slice(1, -1)) }));
    const idle = plan.idleRoutes.map(({ name }) => ({ route: name, stops: [] }));
    /** @type {Edits} */
    this.edits = { ...structuredClone(edits), sequences: [...used, ...idle], improve: false };
  }

  /**
   * @param {"cancelled_orders" | "locked_orders" | "withdrawn_routes" | "locked_routes"} list
   * @param {string} name
   * @param {boolean} listed
   */
  set(list, name, listed) {
    this.edits[list] = [...this.edits[list].filter((other) => other !== name), ...(listed ? [name] : [])];
  }

  /** @param {string} stamp the day only goes forward from what is saved */
  setNow(stamp) {
    const { now } = this.saved;
    if (now && Date.parse(stamp) < Date.parse(now.stamp)) {
      throw new Refusal(`This plan was saved as at ${now.clock}. For an earlier time, open an earlier version.`);
    }
    this.now = stamp;
  }

  /**
   * An order that goes to another van takes the other of its pair along.
   *
   * @param {string} name
   * @param {Target} target
   */
  move(name, { route, after }) {
    const from = pickedOrder(this.plan, name);
    const pair = (from.stop ?? from.unassigned)?.pair;
    const isAboard = pair && !isMovable(pickedOrder(this.plan, pair[0]));
    const changesVan = from.route?.name !== route;
    if (isAboard && changesVan)
      throw new Refusal(`What ${name} is waiting for is already on ${from.route?.name ?? "a van"}.`);
    const names = pair && !isAboard && (changesVan || !after) ? pair : [name];
    const calls = this.#callsOf(route);
    const arriving = names.map((order) => ({ order, anywhere: !after }));
    const to = this.plan.routes.find((used) => used.name === route);
    const place =
      to && after ? callsAmong(to.stops.slice(1, Math.max(after.sequence, to.settled))).length : calls.length;
    const leaving = this.edits.sequences.flatMap(({ stops }) =>
      stops.filter(({ order }) => order && names.includes(order)),
    );
    calls.splice(place, 0, ...arriving);
    for (const sequence of this.edits.sequences)
      sequence.stops = sequence.stops.filter((call) => !leaving.includes(call));
    names.forEach((order) => this.set("locked_orders", order, true));
  }

  /** @param {string} route its orders are free to go to any other */
  withdraw(route) {
    this.set("withdrawn_routes", route, true);
    this.set("locked_routes", route, false);
    this.#callsOf(route).forEach(({ order }) => order && this.set("locked_orders", order, false));
  }

  /**
   * @param {string} like
   * @returns {string} the new van's name
   */
  addVan(like) {
    const { sequences, withdrawn_routes, added_routes } = this.edits;
    const taken = new Set(
      [...sequences.map(({ route }) => route), ...withdrawn_routes].map((name) => name.toLowerCase()),
    );
    const stem = /\d$/.test(like) ? like.replace(/\d+$/, "") : "Extra van ";
    let number = 1;
    while (taken.has(`${stem}${number}`.toLowerCase())) number++;
    added_routes.push({ name: `${stem}${number}`, like });
    return `${stem}${number}`;
  }

  /** @param {string} route */
  #callsOf(route) {
    return this.edits.sequences.find((sequence) => sequence.route === route)?.stops ?? [];
  }
}

/**
 * @param {Stop[]} stops
 * @returns {Call[]} without the breaks, which the service places
 */
function callsAmong(stops) {
  return stops.flatMap(({ kind, name }) =>
    kind === "break" ? [] : [kind === "order" ? { order: name } : { depot: name }],
  );
}

/** @param {Picked} picked */
function isMovable({ route, stop, unassigned }) {
  return route && stop ? stop.kind === "order" && !isSettled(route, stop) : unassigned?.kind === "order";
}

/**
 * The names of the vans that can still take an order.
 *
 * @param {Plan} plan
 */
function openVans({ routes, idleRoutes }) {
  return [...routes.filter(({ settled, stops }) => settled < stops.length), ...idleRoutes].map(({ name }) => name);
}
