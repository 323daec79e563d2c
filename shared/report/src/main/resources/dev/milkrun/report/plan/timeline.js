"use strict";
// Each vehicle's day as a row of bars over its load.

const LEAST_HOUR_WIDTH = 36;
const HOUR_LABEL_WIDTH = 44;
const MOST_TIMELINE_ZOOM = 32;
/** So many rows are drawn at once, so that those in view do not blink when the plan changes. */
const FIRST_ROWS = 12;

class Timeline {
  #plan;
  #picking;
  #listing;
  #marking;
  /** @type {HTMLElement[]} */
  #rows = [];
  #scroller = byId("timeline-scroll");
  #lazy = new LazyParts(this.#scroller);
  #axis = el("div", "track");
  #corner = el("div", "timeline-name");
  #zoom = 1;

  /**
   * @param {Plan} plan
   * @param {Picking} picking
   * @param {Listing} listing
   */
  constructor(plan, picking, listing) {
    this.#plan = plan;
    this.#picking = picking;
    this.#marking = new Marking(picking);
    this.#listing = listing;
    this.show(plan);
    listing.follow(() => this.#list());
    byId("timeline-in").onclick = () => this.#zoomBy(2);
    byId("timeline-out").onclick = () => this.#zoomBy(0.5);
    byId("timeline-toggle").hidden = !plan.bounds;
    byId("timeline-toggle").onclick = () => this.#toggle();
    new ResizeObserver(() => this.#layOut()).observe(this.#scroller);
    picking.follow(() => this.#revealPicked());
  }

  /** @param {Plan} plan */
  show(plan) {
    this.#plan = plan;
    this.#lazy.clear();
    this.#rows = plan.routes.map((route) => this.#row(route));
    this.#list();
    this.#listing.routes.slice(0, FIRST_ROWS).forEach((route) => this.#lazy.build(this.#rows[route.index]));
    byId("slow-key").hidden = plan.slowHours.length === 0 || !plan.routes.some((route) => route.inTraffic);
    this.#layOut();
  }

  #list() {
    const axis = el("div", "timeline-row axis", this.#corner, this.#axis);
    fill(this.#scroller, [axis, ...this.#listing.routes.map((route) => this.#rows[route.index])]);
  }

  /** The map takes the room that this gives up. */
  #toggle() {
    const folded = byId("timeline").classList.toggle("folded");
    byId("timeline-toggle").textContent = folded ? "Show the timeline" : "Hide the timeline";
    byId("timeline-toggle").setAttribute("aria-expanded", String(!folded));
  }

  /** @param {number} factor */
  #zoomBy(factor) {
    const zoom = Math.min(MOST_TIMELINE_ZOOM, Math.max(1, this.#zoom * factor));
    const half = (this.#scroller.clientWidth - this.#corner.offsetWidth) / 2;
    const middle = ((this.#scroller.scrollLeft + half) * zoom) / this.#zoom;
    this.#zoom = zoom;
    this.#layOut();
    this.#scroller.scrollLeft = middle - half;
  }

  #layOut() {
    const { hours } = this.#plan;
    const span = hours.length - 1;
    const fitting = (this.#scroller.clientWidth - this.#corner.offsetWidth) / span;
    // One day may scroll to stay legible, but a plan of many days first shows all of them.
    const hourWidth = this.#zoom * Math.max(fitting, span <= 24 ? LEAST_HOUR_WIDTH : 2);
    const step = [1, 2, 3, 6, 12].find((every) => every * hourWidth >= HOUR_LABEL_WIDTH) ?? 24;
    this.#scroller.style.setProperty("--track", `${Math.floor(hourWidth * span)}px`);
    this.#scroller.style.setProperty("--grid", `${(100 * (hourWidth < 12 ? step : 1)) / span}%`);
    const labelled = hours.slice(0, -1).filter(({ clock }) => parseInt(clock, 10) % step === 0);
    const labels = labelled.map(({ at, clock, date }) => this.#bar("hour", at, 0, clock === "00:00" ? date : clock));
    fill(this.#axis, labels);
    this.#revealPicked();
  }

  #revealPicked() {
    const { route, stop } = this.#picking.current;
    const row = this.#marking.elementOf(route);
    if (!row?.isConnected) return;
    this.#lazy.build(row);
    const covered = { top: this.#axis.offsetHeight, left: this.#corner.offsetWidth };
    reveal(this.#scroller, this.#marking.elementOf(stop) ?? row, covered);
  }

  /** @param {Route} route */
  #row(route) {
    const name = button("timeline-name", () => this.#picking.toggle(route), routeLabel(route));
    name.title = route.name;
    const track = el("div", "track");
    track.onclick = (event) => event.target === track && this.#picking.toggle(route);
    const row = tinted(el("div", "timeline-row", name, track), routeMark(route));
    row.classList.toggle("broken", route.broken.length > 0);
    row.classList.toggle("locked", route.tag === "Locked");
    this.#lazy.add(row, () => fill(track, [...this.#slowHours(route), this.#past(), ...this.#bars(route)]));
    return this.#marking.add(route, row);
  }

  #past() {
    const { now } = this.#plan;
    return now && now.at > 0 && this.#bar("past", 0, now.at);
  }

  /** @param {Route} route */
  #slowHours(route) {
    return (route.inTraffic ? this.#plan.slowHours : []).map(({ at, length, factor }) => {
      const bar = this.#bar("slow", at, length);
      bar.style.setProperty("--delay", String(factor - 1));
      bar.title = `Driving takes ${whole(100 * (factor - 1))}% longer than usual`;
      bar.onclick = () => this.#picking.toggle(route);
      return bar;
    });
  }

  /** @param {Route} route */
  #bars(route) {
    return route.stops.flatMap((stop, i) => {
      const begins = stop.at + stop.waiting;
      const next = route.stops.at(i + 1);
      return [
        next && stop.fullness > 0 && this.#load(stop, begins, next.at + next.waiting - begins),
        stop.driving > 0 && this.#bar("driving", stop.at - stop.driving, stop.driving),
        stop.waiting > 0 && this.#bar("waiting", stop.at, stop.waiting),
        this.#service(route, stop),
        stop.late > 0 && this.#bar("late", begins, 0),
      ];
    });
  }

  /**
   * @param {Stop} stop
   * @param {number} from
   * @param {number} seconds
   */
  #load(stop, from, seconds) {
    const bar = this.#bar("load", from, seconds);
    bar.style.setProperty("--fullness", String(stop.fullness));
    return bar;
  }

  /**
   * @param {Route} route
   * @param {Stop} stop
   */
  #service(route, stop) {
    const bar = this.#bar(`stop ${stop.kind}`, stop.at + stop.waiting, stop.service, el("b", "", stopLabel(stop)));
    bar.title = [
      numberedName(stop),
      dotted(stopTimes(stop), stop.late > 0 && `${duration(stop.late)} late`),
      dotted(stopFacts(stop), stop.load && `Leaves with ${stop.load} of ${route.capacity}`),
    ].join("\n");
    bar.classList.toggle("locked", stop.tag === "Locked");
    bar.classList.toggle("settled", isSettled(route, stop));
    bar.onclick = () => this.#picking.pick({ route, stop });
    return this.#marking.add(stop, bar);
  }

  /**
   * @param {string} classes
   * @param {number} from
   * @param {number} seconds
   * @param {Child} [label]
   */
  #bar(classes, from, seconds, label) {
    const span = this.#plan.hours[this.#plan.hours.length - 1].at;
    const bar = el("span", `bar ${classes}`, label);
    bar.style.left = `${(100 * from) / span}%`;
    if (seconds > 0) bar.style.width = `${(100 * seconds) / span}%`;
    return bar;
  }
}
