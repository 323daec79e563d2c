"use strict";
// The live map. Leaflet pans and zooms two canvases, which are painted again when it comes to rest, so a plan of
// 10,000 stops adds no elements to the page.

/** How far a canvas reaches past each edge of the map, so that a short drag uncovers nothing blank. */
const OVERSCAN = 120;
const FIT = { paddingTopLeft: L.point(24, 24), paddingBottomRight: L.point(24, 44), maxZoom: 17, animate: false };

const ROOM_FOR_CARD = { paddingTopLeft: L.point(110, 90), paddingBottomRight: L.point(110, 44), animate: false };

class PlanMap {
  #map;
  #scene;
  #picking;
  #home;
  #hoverCard = L.tooltip({ direction: "top", offset: [0, -10] });
  #pickedCard = L.tooltip({ direction: "top", offset: [0, -14], permanent: true, opacity: 1 });
  /** What is picked on the map is in view already, so the map holds still for it. */
  #holdStill = false;
  /** What the map was last fitted to. It is fitted again when its size changes, until the reader moves it. @type {L.LatLngBounds | undefined} */
  #fitted;
  /** @type {Picked} */
  #lastPicked = {};
  #legend;
  #paintStreets;

  /**
   * @param {Plan} plan
   * @param {[LonLat, LonLat]} bounds
   * @param {Scene} scene
   * @param {Picking} picking
   */
  constructor(plan, bounds, scene, picking) {
    this.#scene = scene;
    this.#picking = picking;
    this.#home = L.latLngBounds(bounds.map(toLatLng));
    this.#map = L.map("map", { preferCanvas: true, zoomSnap: 0.05, maxZoom: 19, trackResize: false });
    this.#fit(this.#home);
    this.#map.on("dragstart zoomstart", () => (this.#fitted = undefined));
    this.#map.attributionControl.setPrefix("Leaflet");
    if (!scene.streets.isBlank) this.#map.attributionControl.addAttribution(STREETS_CREDIT);
    this.#legend = mapLegend(plan).addTo(this.#map);
    addAreas(this.#map, plan, picking);

    this.#paintStreets = this.#addCanvas("tilePane", (pen, view) => this.#scene.streets.paint(pen, view));
    const paintPlan = this.#addCanvas("markerPane", (pen, view) => this.#scene.paint(pen, view, picking.current));
    this.#map.on("moveend", this.#paintStreets).on("moveend", paintPlan);
    this.#map.on("click", (event) => this.#pickAt(event.containerPoint));
    this.#map.on("mousemove", (event) => this.#hover(this.#pinAt(event.containerPoint)));
    this.#map.on("mouseout movestart", () => this.#hover(undefined));
    new ResizeObserver(() => this.#resize()).observe(byId("map"));
    this.#paintStreets();
    picking.follow((picked) => {
      this.#showCard(this.#pickedCard, this.#scene.pinOf(picked));
      if (!this.#holdStill && picked !== this.#lastPicked) this.#bringIntoView(picked);
      this.#lastPicked = picked;
      paintPlan();
    });
  }

  /**
   * @param {Plan} plan
   * @param {Scene} scene
   */
  show(plan, scene) {
    if (scene.streets !== this.#scene.streets) this.#paintStreets();
    if (plan.bounds) this.#home = L.latLngBounds(plan.bounds.map(toLatLng));
    this.#scene = scene;
    this.#lastPicked = this.#picking.current;
    this.#legend.remove();
    this.#legend = mapLegend(plan).addTo(this.#map);
  }

  get leaflet() {
    return this.#map;
  }

  /**
   * @param {MouseEvent} pointer
   * @returns {Picked} the stop or else the route that it is on
   */
  subjectAt(pointer) {
    const pixel = this.#map.mouseEventToContainerPoint(pointer);
    return this.#pinAt(pixel)?.picks ?? { route: this.#scene.routeAt(this.#view(0), pixel) };
  }

  /**
   * @param {string} pane
   * @param {(pen: CanvasRenderingContext2D, view: Viewport) => void} paint
   * @returns {() => void} asks for it to be painted, once, before the next frame
   */
  #addCanvas(pane, paint) {
    const canvas = el("canvas", "");
    // This overlay places and scales whatever element it is given.
    const overlay = L.svgOverlay(/** @type {never} */ (canvas), this.#home, { pane }).addTo(this.#map);
    let request = 0;
    const repaint = () => {
      const corners = [L.point(-OVERSCAN, -OVERSCAN), this.#map.getSize().add([OVERSCAN, OVERSCAN])];
      overlay.setBounds(L.latLngBounds(corners.map((corner) => this.#map.containerPointToLatLng(corner))));
      const view = this.#view(OVERSCAN);
      paint(view.penFor(canvas, Math.min(2, devicePixelRatio)), view);
    };
    return () => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(repaint);
    };
  }

  /** @param {number} overscan */
  #view(overscan) {
    const size = this.#map.getSize();
    const { lng, lat } = this.#map.containerPointToLatLng(size.divideBy(2));
    return new Viewport(toWorld([lng, lat]), this.#map.getZoom(), size.x + 2 * overscan, size.y + 2 * overscan);
  }

  /** @param {L.LatLngBounds} bounds */
  #fit(bounds) {
    this.#map.fitBounds(bounds, FIT);
    this.#fitted = bounds;
  }

  /** Behind another tab the map has no size, and keeps its last one. */
  #resize() {
    const { clientWidth, clientHeight, style } = byId("map");
    if (clientWidth === 0) return;
    this.#map.invalidateSize();
    if (this.#fitted) this.#fit(this.#fitted);
    style.setProperty("--screen-width", String(clientWidth));
    style.setProperty("--screen-height", String(clientHeight));
  }

  /** @param {L.Point} pixel */
  #pinAt(pixel) {
    return this.#scene.pinAt(this.#view(0), pixel, this.#picking.current);
  }

  /** @param {L.Point} pixel */
  #pickAt(pixel) {
    const pin = this.#pinAt(pixel);
    this.#hover(pin?.picks ? undefined : pin);
    if (pin && !pin.picks) return;
    this.#holdStill = true;
    this.#picking.pick(pin?.picks ?? { route: this.#scene.routeAt(this.#view(0), pixel) });
    this.#holdStill = false;
  }

  /** @param {Pin | undefined} pin */
  #hover(pin) {
    byId("map").classList.toggle("on-pin", Boolean(pin));
    const hasCard = pin?.point === this.#scene.pinOf(this.#picking.current)?.point;
    this.#showCard(this.#hoverCard, hasCard ? undefined : pin);
  }

  /**
   * @param {L.Tooltip} card
   * @param {Pin | undefined} pin
   */
  #showCard(card, pin) {
    if (!pin) return void card.remove();
    card.setContent(el("div", "", ...pin.describe()));
    card.setLatLng(toLatLng(pin.point)).addTo(this.#map);
  }

  /** @param {Picked} picked */
  #bringIntoView(picked) {
    const pin = this.#scene.pinOf(picked);
    const points = picked.route && this.#scene.traces[picked.route.index].points;
    if (!picked.stop || picked.route !== this.#lastPicked.route) {
      this.#fit(points?.length ? L.latLngBounds(points.map(toLatLng)) : this.#home);
    }
    if (pin) this.#map.panInside(toLatLng(pin.point), ROOM_FOR_CARD);
  }
}
