"use strict";
// The form for an order that has just come in. It stays open for the next one.

const COORDINATES = /^(-?\d+\.\d+)\s*[,; ]\s*(-?\d+\.\d+)$/;

class NewOrder {
  #versions;
  #form = /** @type {HTMLFormElement} */ (byId("new-order"));

  /**
   * @param {Versions} versions
   * @param {PlanViews} views
   */
  constructor(versions, views) {
    this.#versions = versions;
    byId("panel").append(this.#form);
    // A request with its own travel matrix has no times for any other place.
    byId("add").hidden = Object.values(versions.current.plan.streets).every((streets) => streets.length === 0);
    byId("add").onclick = () => this.#toggle(this.#form.hidden);
    byId("new-close").onclick = () => this.#toggle(false);
    this.#form.onkeydown = (event) => void (event.key === "Escape" && this.#toggle(false));
    byId("map").addEventListener("click", (event) => {
      const map = views.map?.leaflet;
      // Leaflet says that it has moved until the next press, so the click that ends a drag is told from another.
      const dragged = /** @type {{moved?: () => boolean} | undefined} */ (map?.dragging)?.moved?.();
      if (this.#form.hidden || !map || dragged || !(event.target instanceof HTMLCanvasElement)) return;
      const { lat, lng } = map.mouseEventToLatLng(event);
      inputById("new-where").value = `${lat.toFixed(5)}, ${lng.toFixed(5)}`;
    });
    onSubmit("new-order", async () => {
      if (!versions.work && (await versions.preview(addOrder(this.#row())))) this.#reset();
    });
  }

  /** @param {boolean} open */
  #toggle(open) {
    if (open && document.body.dataset.view !== "routes") showView("routes");
    this.#form.hidden = !open;
    byId("add").setAttribute("aria-expanded", String(open));
    // The routes' view is shown only once the address has changed.
    if (open) setTimeout(() => this.#reset());
    else byId("add").focus();
  }

  #reset() {
    const { routes } = this.#versions.current.plan;
    const services = routes.flatMap(({ stops }) =>
      stops.filter(({ kind }) => kind === "order").map(({ service }) => service),
    );
    const median = services.sort((a, b) => a - b)[services.length >> 1] ?? 0;
    this.#form.reset();
    this.#form.classList.toggle("without-loads", !routes.some(({ capacity }) => capacity));
    inputById("new-minutes").value = String(Math.round(median / 30) / 2);
    byId("new-name").focus();
  }

  /** Its fields are those of the table of orders. */
  #row() {
    const { plan } = this.#versions.current;
    const value = (/** @type {string} */ field) => inputById(`new-${field}`).value.trim();
    const stamp = (/** @type {string} */ field) => value(field) && stampOf(plan, value(field));
    const [, latitude, longitude] = COORDINATES.exec(value("where")) ?? [];
    const headers = plan.routes.flatMap(({ stops }) =>
      stops.flatMap(({ details = [] }) => details.map(([header]) => header)),
    );
    const row = {
      Name: value("name"),
      ...(latitude ? { Latitude: Number(latitude), Longitude: Number(longitude) } : { Address: value("where") }),
      TimeWindowStart1: stamp("from"),
      TimeWindowEnd1: stamp("until"),
      ServiceTime: `${Number(value("minutes"))} min`,
      DeliveryQuantities: value("delivery").replaceAll("|", " "),
      PickupQuantities: value("pickup").replaceAll("|", " "),
      Description: value("note"),
      [headers.find((header) => PHONE_HEADER.test(header)) ?? "Phone"]: value("phone"),
    };
    return Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== ""));
  }
}
