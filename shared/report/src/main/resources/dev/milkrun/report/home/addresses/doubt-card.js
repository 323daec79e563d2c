"use strict";
// The card that lists the doubtful addresses beside the map. One of them is open at a time.

class DoubtCard {
  #doubts;
  #map;
  #current;
  /** @type {Map<LocatedPlace, HTMLElement>} */
  #items = new Map();

  /**
   * @param {Doubts} doubts
   * @param {Plan["streets"]} streets
   */
  constructor(doubts, streets) {
    this.#doubts = doubts;
    this.#current = doubts.all.find((place) => !doubts.isSettled(place)) ?? doubts.all[0];
    this.#setShown(true);
    this.#map = new DoubtMap(doubts, streets, {
      open: (place) => this.#open(place),
      settle: (point) => this.#settle(point),
    });
    const count = doubts.all.length;
    byId("doubts-title").textContent = `Check ${count.toLocaleString()} ${count === 1 ? "address" : "addresses"}`;
    const sure = doubts.sure.length;
    byId("doubts-sure").textContent =
      sure === 0 ? "" : `The other ${sure === 1 ? "place is" : `${sure.toLocaleString()} places are`} certain.`;
    fill(byId("doubts-messages"), []);
    doubts.all.forEach((place) => this.#items.set(place, this.#item(place)));
    fill(byId("doubt-list"), [...this.#items.values()]);
    this.#redraw([]);
    byId("doubts-title").focus();
  }

  close() {
    this.#map.remove();
    this.#setShown(false);
  }

  /** @param {boolean} shown */
  #setShown(shown) {
    byId("doubts").hidden = !shown;
    document.body.classList.toggle("checking-addresses", shown);
  }

  /** @param {LocatedPlace} place */
  #open(place) {
    const before = this.#current;
    this.#current = place;
    this.#redraw([before, place]);
    this.#items.get(place)?.scrollIntoView({ block: "nearest" });
  }

  /** @param {LonLat | undefined} point */
  #settle(point) {
    this.#doubts.settle(this.#current, point);
    this.#redraw(this.#doubts.all.filter(({ address }) => address === this.#current.address));
  }

  /** @param {LocatedPlace[]} changed */
  #redraw(changed) {
    const hadFocus = byId("doubt-list").contains(document.activeElement);
    for (const place of changed) {
      const item = this.#item(place);
      this.#items.get(place)?.replaceWith(item);
      this.#items.set(place, item);
    }
    if (hadFocus) this.#items.get(this.#current)?.querySelector("button")?.focus({ preventScroll: true });
    this.#map.show(this.#current);

    const { unplaced } = this.#doubts;
    const lacksDepot = unplaced.some(({ depot }) => depot);
    const leftOut = `${unplaced.length.toLocaleString()} ${unplaced.length === 1 ? "stop" : "stops"}`;
    inputById("doubts-plan").disabled = lacksDepot;
    byId("doubts-plan").textContent = lacksDepot
      ? "Place the depot first"
      : unplaced.length > 0
        ? `Plan without ${leftOut}`
        : "Plan the routes";
  }

  /** @param {LocatedPlace} place */
  #item(place) {
    const isOpen = place === this.#current;
    const [state, words] = this.#doubts.isSettled(place)
      ? ["settled", "Placed by you"]
      : place.point
        ? ["unsure", "Unsure"]
        : ["unplaced", "Not placed"];
    const heading = button(
      "doubt-heading",
      () => this.#open(place),
      el("span", "", el("strong", "", el("bdi", "", place.name)), " ", el("bdi", "", place.address)),
      el("span", `doubt-state ${state}`, words),
    );
    heading.setAttribute("aria-expanded", String(isOpen));
    return el("li", isOpen ? "open" : "", heading, isOpen && this.#details(place));
  }

  /** @param {LocatedPlace} place */
  #details(place) {
    const settled = this.#doubts.isSettled(place);
    const chosen = this.#doubts.pointOf(place)?.join();
    const candidates = (place.candidates ?? []).map(({ address, point }, index) => {
      const pick = () => {
        this.#settle(point);
        this.#map.closeIn(point);
      };
      const choice = button(
        "candidate",
        pick,
        el("span", "candidate-mark", candidateLetter(index)),
        el("bdi", "", address),
      );
      choice.setAttribute("aria-pressed", String(settled && point.join() === chosen));
      return choice;
    });
    // The rest of the doubt lists the candidates, which are buttons here.
    const doubt = place.doubt?.split(/[.:](?: |$)/)[0];
    const next = this.#doubts.all[this.#doubts.all.indexOf(place) + 1];
    const how = chosen ? "drag the pin to the door." : "click on the map where it is.";
    return el(
      "div",
      "doubt-details",
      el("p", "", `This address ${doubt}.`),
      ...candidates,
      el("p", "muted", candidates.length > 0 ? `Pick a place, or ${how}` : `Zoom in, and ${how}`),
      el(
        "div",
        "row",
        next && button("button", () => this.#open(next), "Next address"),
        settled && button("link", () => this.#settle(undefined), "Undo"),
        button("link keyboard-only", () => this.#settle(this.#map.centre), "Put it at the middle of the map"),
      ),
    );
  }
}
