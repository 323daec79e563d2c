"use strict";
// The form for an order that has just come in. It stays open for the next one.

const COORDINATES = /^(-?\d+\.\d+)\s*[,; ]\s*(-?\d+\.\d+)$/;

class NewOrder {
  #versions;
  #views;
  #form = /** @type {HTMLFormElement} */ (byId("new-order"));

  /**
   * @param {Versions} versions
   * @param {PlanViews} views
   */
  constructor(versions, views) {
    this.#versions = versions;
    this.#views = views;
    byId("panel").append(this.#form);
    // A request with its own travel matrix has no times for any other place.
    byId("add").hidden = Object.values(versions.current.plan.streets).every((streets) => streets.length === 0);
    byId("add").onclick = () => this.#toggle(this.#form.hidden);
    byId("new-close").onclick = () => this.#toggle(false);
    this.#form.onkeydown = (event) => void (event.key === "Escape" && this.#toggle(false));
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
    setTimeout(() => {
      this.#views.map?.leaflet.off("click", fillInPlace);
      if (!open) return byId("add").focus();
      this.#views.map?.leaflet.on("click", fillInPlace);
      this.#reset();
    });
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

/** @param {L.LeafletMouseEvent} click */
function fillInPlace({ latlng }) {
  inputById("new-where").value = `${latlng.lat.toFixed(5)}, ${latlng.lng.toFixed(5)}`;
}
