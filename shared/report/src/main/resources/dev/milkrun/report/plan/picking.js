"use strict";
// What the reader has picked. Any view may change it, and every view follows it.

/** @typedef {{route?: Route, stop?: Stop, unassigned?: Unassigned}} Picked a stop comes with its route */

class Picking {
  /** @type {Picked} */
  current = {};
  /** @type {((picked: Picked) => void)[]} */
  #followers = [];

  /** @param {Picked} picked */
  pick(picked) {
    this.current = picked;
    this.#followers.forEach((follower) => follower(picked));
  }

  /** @param {Route} route picked, or let go if it is all that is picked */
  toggle(route) {
    this.pick(this.current.route === route && !this.current.stop ? {} : { route });
  }

  /** @param {(picked: Picked) => void} follower told at once, and at each change */
  follow(follower) {
    this.#followers.push(follower);
    follower(this.current);
  }
}

/**
 * @param {Plan} plan
 * @param {string | undefined} name an order's
 * @returns {Picked} nothing if the plan lacks it
 */
function pickedOrder(plan, name) {
  for (const route of plan.routes) {
    const stop = route.stops.find((stop) => stop.kind === "order" && stop.name === name);
    if (stop) return { route, stop };
  }
  const unassigned = plan.unassigned.find((order) => order.kind === "order" && order.name === name);
  return unassigned ? { unassigned } : {};
}

/**
 * The order or the route of the same name in another plan.
 *
 * @param {Picked} picked
 * @param {Plan} plan
 * @returns {Picked}
 */
function samePicked({ route, stop, unassigned }, plan) {
  const order = pickedOrder(plan, unassigned?.name ?? (stop?.kind === "order" ? stop.name : undefined));
  return order.route || order.unassigned ? order : { route: plan.routes.find(({ name }) => name === route?.name) };
}

/** What each element that has been marked stands for. @type {WeakMap<Element, Route | Stop | Unassigned>} */
const SUBJECTS = new WeakMap();

/** The elements of one view that stand for routes and stops. It keeps the picked ones marked. */
class Marking {
  /** @type {WeakMap<object, HTMLElement>} */
  #elements = new WeakMap();
  /** @type {HTMLElement[]} */
  #marked = [];
  #picking;

  /** @param {Picking} picking */
  constructor(picking) {
    this.#picking = picking;
    picking.follow((picked) => {
      this.#marked.splice(0).forEach((element) => element.removeAttribute("aria-current"));
      Object.values(picked).forEach((subject) => this.#mark(subject));
    });
  }

  /**
   * @template {HTMLElement} Shown
   * @param {Route | Stop | Unassigned} subject
   * @param {Shown} element
   */
  add(subject, element) {
    this.#elements.set(subject, element);
    SUBJECTS.set(element, subject);
    if (Object.values(this.#picking.current).includes(subject)) this.#mark(subject);
    return element;
  }

  /** @param {Route | Stop | Unassigned | undefined} subject */
  elementOf(subject) {
    return subject && this.#elements.get(subject);
  }

  /** @param {Route | Stop | Unassigned | undefined} subject */
  #mark(subject) {
    const element = this.elementOf(subject);
    if (!element) return;
    element.setAttribute("aria-current", "true");
    this.#marked.push(element);
  }
}

/**
 * Brings an element into its scrolling box. Unlike scrollIntoView it leaves the page alone, which on a phone would
 * jump away from the view that was just touched.
 *
 * @param {HTMLElement} box
 * @param {HTMLElement | undefined} element
 * @param {{top: number, left: number}} covered what the box's sticky parts hide
 */
function reveal(box, element, covered) {
  if (!element) return;
  const frame = box.getBoundingClientRect();
  const { top, bottom, left, right } = element.getBoundingClientRect();
  if (top < frame.top + covered.top || bottom > frame.bottom) {
    box.scrollTop += (top + bottom - frame.top - covered.top - frame.bottom) / 2;
  }
  if (right < frame.left + covered.left || left > frame.right) {
    box.scrollLeft += left - (frame.left + covered.left + frame.right) / 2;
  }
}
