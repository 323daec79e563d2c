"use strict";
// Figures as people read them, with the reader's own separators.

/** @param {number} digits */
function numberFormat(digits) {
  return new Intl.NumberFormat(undefined, { minimumFractionDigits: digits, maximumFractionDigits: digits }).format;
}

const whole = numberFormat(0);
const tenths = numberFormat(1);
const money = numberFormat(2);

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {number} seconds cut to whole minutes, as clock times are */
function duration(seconds) {
  if (seconds > 0 && seconds < 60) return `${Math.max(1, Math.floor(seconds))}\u00a0s`;
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes}\u00a0min`;
  if (minutes >= 100 * 60) return `${whole(minutes / 60)}\u00a0h`;
  return `${Math.floor(minutes / 60)}\u00a0h\u00a0${String(minutes % 60).padStart(2, "0")}`;
}

/**
 * @param {Pick<Plan, "distanceUnit">} plan
 * @param {number} meters
 */
function distance({ distanceUnit }, meters) {
  const amount = meters / distanceUnit.meters;
  return `${amount >= 1000 || distanceUnit.meters <= 1 ? whole(amount) : tenths(amount)}\u00a0${distanceUnit.symbol}`;
}

/**
 * A driver reads a short step in metres or feet, whatever the plan's unit.
 *
 * @param {Plan} plan
 * @param {number} meters
 */
function stepLength(plan, meters) {
  const roughly = (/** @type {number} */ amount) => whole(Math.max(10, Math.round(amount / 10) * 10));
  if (plan.distanceUnit.symbol === "km" && meters < 995) return `${roughly(meters)}\u00a0m`;
  if (plan.distanceUnit.symbol === "mi" && meters < 300) return `${roughly(meters / 0.3048)}\u00a0ft`;
  return distance(plan, meters);
}

/**
 * @param {number} planned
 * @param {number} orders
 */
function outcome(planned, orders) {
  if (planned < orders) return `${whole(planned)} of ${counted(orders, "order")} planned`;
  return `${orders > 1 ? "All " : ""}${counted(orders, "order")} planned`;
}

/** @param {string} words kept on one line */
function unbroken(words) {
  return words.replaceAll(" ", "\u00a0").replaceAll("|", "|\u2060");
}

/** @param {(string | false | undefined)[]} parts those that are absent are left out */
function dotted(...parts) {
  return parts.filter(Boolean).join(" · ");
}

/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} amount
 */
function sum(items, amount) {
  return items.reduce((total, item) => total + amount(item), 0);
}
