"use strict";
// The addresses that are in doubt, and what the user has decided about each.

class Doubts {
  /** Where the user has put places. @type {Map<LocatedPlace, LonLat>} */
  #settled = new Map();

  /** @param {LocatedPlace[]} places */
  constructor(places) {
    this.sure = places.filter(({ doubt }) => !doubt);
    // What would be left out matters most.
    this.all = places
      .filter(({ doubt }) => doubt)
      .sort((a, b) => Number(b.depot) - Number(a.depot) || Number(Boolean(a.point)) - Number(Boolean(b.point)));
    const earlier = new Map(Object.entries(recall("pins")));
    for (const place of this.all) {
      const [longitude, latitude] = (earlier.get(place.address) ?? "").split(",").map(parseFloat);
      if (Number.isFinite(longitude + latitude)) this.#settled.set(place, [longitude, latitude]);
    }
  }

  /** @param {LocatedPlace} place */
  isSettled(place) {
    return this.#settled.has(place);
  }

  /** @param {LocatedPlace} place */
  pointOf(place) {
    return this.#settled.get(place) ?? place.point;
  }

  /**
   * The same customers come again, so the decision is kept for the next sheet.
   *
   * @param {LocatedPlace} place
   * @param {LonLat | undefined} point none takes the decision back
   */
  settle(place, point) {
    for (const same of this.all.filter(({ address }) => address === place.address)) {
      if (point) this.#settled.set(same, point);
      else this.#settled.delete(same);
    }
    remember("pins", { [place.address]: point?.join() ?? "" });
  }

  get unplaced() {
    return this.all.filter((place) => !this.pointOf(place));
  }

  /** The value of the request's parameter `pins`. */
  get pins() {
    return [...this.#settled]
      .map(([{ pin }, [longitude, latitude]]) => `${pin}_${latitude.toFixed(6)}_${longitude.toFixed(6)}`)
      .join("~");
  }
}

/** @param {number} index */
function candidateLetter(index) {
  return String.fromCharCode("A".charCodeAt(0) + index);
}
