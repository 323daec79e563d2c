"use strict";
// The map on which a doubtful address is put in its place.

const CLOSE_VIEW = { padding: L.point(48, 48), maxZoom: 16.5, animate: false };

class DoubtMap {
  #map;
  #doubts;
  #streets;
  #canvas = el("canvas", "doubt-streets");
  #marks = L.layerGroup();
  #actions;
  #frame = 0;
  /** @type {LocatedPlace | undefined} */
  #current;

  /**
   * @param {Doubts} doubts
   * @param {Plan["streets"]} streets
   * @param {{open: (place: LocatedPlace) => void, settle: (point: LonLat) => void}} actions
   */
  constructor(doubts, streets, actions) {
    this.#doubts = doubts;
    this.#actions = actions;
    this.#streets = new StreetMap(streets);
    fill(byId("doubt-map"), [this.#canvas]);
    // The streets are painted afresh as the map moves, so there is nothing to scale while it zooms.
    this.#map = L.map("doubt-map", { preferCanvas: true, zoomAnimation: false, zoomSnap: 0.25, maxZoom: 19 });
    this.#map.attributionControl.setPrefix("Leaflet").addAttribution(STREETS_CREDIT);
    this.#map.on("move resize", () => this.#paintSoon());
    this.#map.on("click", ({ latlng }) => actions.settle(toLonLat(latlng)));
    this.#map.fitBounds(L.latLngBounds(this.#everything(streets).map(toLatLng)), CLOSE_VIEW);
    this.#paintSoon();
    for (const { point, depot } of doubts.sure) {
      const style = { radius: depot ? 6 : 3, stroke: false, fillColor: "#5a6673", fillOpacity: 1, interactive: false };
      if (point) L.circleMarker(toLatLng(point), style).addTo(this.#map);
    }
    this.#marks.addTo(this.#map);
  }

  /** @param {LocatedPlace} place */
  show(place) {
    const point = this.#doubts.pointOf(place);
    const candidates = place.candidates ?? [];
    this.#marks.clearLayers();
    this.#doubts.all.filter((other) => other !== place).forEach((other) => this.#addDot(other));
    candidates.forEach((candidate, index) => this.#addCandidate(candidate, index));
    if (point) this.#addPin(point);

    const shown = [...candidates.map((candidate) => candidate.point), ...(point ? [point] : [])];
    if (place !== this.#current && shown.length > 0) {
      this.#map.fitBounds(L.latLngBounds(shown.map(toLatLng)), CLOSE_VIEW);
    } else if (point) {
      this.#map.panInside(toLatLng(point), CLOSE_VIEW);
    }
    this.#current = place;
  }

  /** Looks closely at a candidate that was picked from afar. @param {LonLat} point */
  closeIn(point) {
    this.#map.setView(toLatLng(point), Math.max(this.#map.getZoom(), CLOSE_VIEW.maxZoom), { animate: false });
  }

  /** For the keyboard, which moves the map and not the pin. */
  get centre() {
    return toLonLat(this.#map.getCenter());
  }

  remove() {
    cancelAnimationFrame(this.#frame);
    this.#map.remove();
  }

  /**
   * All the places, or the streets if nothing at all was found.
   *
   * @param {Plan["streets"]} streets
   * @returns {LonLat[]}
   */
  #everything(streets) {
    const points = [...this.#doubts.sure, ...this.#doubts.all].flatMap(({ point }) => (point ? [point] : []));
    if (points.length > 1) return points;
    const starts = Object.values(streets).flatMap((ofKind) => ofKind.map(([, line]) => decodeLine(line)[0]));
    return points.length + starts.length > 0 ? [...points, ...starts] : [[0, 0]];
  }

  /** @param {LocatedPlace} place */
  #addDot(place) {
    const point = this.#doubts.pointOf(place);
    if (!point) return;
    const fillColor = this.#doubts.isSettled(place) ? "#1d7a46" : "#c47f00";
    const style = { radius: 6, color: "#fff", weight: 1.5, fillColor, fillOpacity: 1, bubblingMouseEvents: false };
    L.circleMarker(toLatLng(point), style)
      .bindTooltip(el("span", "", place.name || place.address))
      .on("click", () => this.#actions.open(place))
      .addTo(this.#marks);
  }

  /**
   * @param {{address: string, point: LonLat}} candidate
   * @param {number} index
   */
  #addCandidate({ address, point }, index) {
    const icon = L.divIcon({
      className: "candidate-mark",
      html: el("span", "", candidateLetter(index)),
      iconSize: [24, 24],
    });
    L.marker(toLatLng(point), { icon, title: address, keyboard: false })
      .on("click", () => this.#actions.settle(point))
      .addTo(this.#marks);
  }

  /** @param {LonLat} point */
  #addPin(point) {
    const icon = L.divIcon({ className: "doubt-pin", html: el("span", ""), iconSize: [30, 38], iconAnchor: [15, 38] });
    const options = {
      icon,
      title: "Drag the pin",
      draggable: true,
      autoPan: true,
      keyboard: false,
      zIndexOffset: 1000,
    };
    const pin = L.marker(toLatLng(point), options).addTo(this.#marks);
    pin.on("dragend", () => this.#actions.settle(toLonLat(pin.getLatLng())));
  }

  #paintSoon() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const { x, y } = this.#map.getSize();
      const { lng, lat } = this.#map.containerPointToLatLng([x / 2, y / 2]);
      const view = new Viewport(toWorld([lng, lat]), this.#map.getZoom(), x, y);
      const pen = view.penFor(this.#canvas, Math.min(2, devicePixelRatio));
      this.#streets.paint(pen, view);
      this.#streets.paintNames(pen, view, new Occupancy());
    });
  }
}

/**
 * @param {L.LatLng} position
 * @returns {LonLat}
 */
function toLonLat(position) {
  const { lng, lat } = position.wrap();
  return [lng, lat];
}
