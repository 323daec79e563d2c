"use strict";
// Between dropping a sheet and planning it: the user checks how it is read, and says what it leaves unsaid.

class Setup {
  #service;
  #file;
  /** The user's corrections: a field by header. @type {Record<string, string>} */
  #columns = {};
  #sheet = "";
  /** Counts the readings asked for, so that a slow answer never replaces a newer one. */
  #asked = 0;
  /** @type {Preview} */
  #preview = { needsFleet: false, hasAddresses: false, warnings: [] };

  /**
   * @param {Service} service
   * @param {File} file
   */
  constructor(service, file) {
    this.#service = service;
    this.#file = file;
  }

  /**
   * Reads the file, with the corrections that were made to columns of the same names on earlier days.
   *
   * @param {AbortSignal} [signal]
   */
  async read(signal) {
    this.#columns = {};
    this.#preview = await this.#service.preview(this.#file, this.#reading(), signal);
    const headers = this.#preview.orders?.columns.map(({ header }) => header) ?? [];
    const known = Object.entries(recall("columns")).filter(([header]) => headers.includes(header));
    this.#columns = Object.fromEntries(known);
    if (known.length > 0) this.#preview = await this.#service.preview(this.#file, this.#reading(), signal);
  }

  /** A whole request in milkrun's own words leaves nothing to ask. */
  get hasQuestions() {
    const { needsFleet, orders } = this.#preview;
    const isGuess = (/** @type {SheetColumn} */ { field, certain, doubt }) =>
      doubt || (!certain && field !== OTHER_COLUMN);
    return needsFleet || Object.keys(this.#columns).length > 0 || Boolean(orders?.columns.some(isGuess));
  }

  /**
   * Whether there is anything to look up, in the file or as the depot.
   *
   * @param {RequestParameters} parameters
   */
  hasAddresses({ depot = "" }) {
    return this.#preview.hasAddresses || /\p{L}{2}/u.test(depot);
  }

  /** @param {(parameters: RequestParameters) => void} plan called each time that the user asks for one */
  show(plan) {
    byId("setup").onsubmit = (event) => {
      event.preventDefault();
      plan({ ...this.#reading(), ...(this.#preview.needsFleet && fleetParameters()) });
    };
    inputById("sheet").onchange = () => {
      this.#sheet = inputById("sheet").value;
      this.#update(() => this.read());
    };
    const sheets = this.#preview.orders?.sheets ?? [];
    fill(
      byId("sheet"),
      sheets.map((title) => new Option(title, title)),
    );
    byId("sheet-field").hidden = sheets.length < 2;
    this.#draw();
  }

  /** @returns {RequestParameters} */
  #reading() {
    return { sheet: this.#sheet, columns: Object.keys(this.#columns).length > 0 ? JSON.stringify(this.#columns) : "" };
  }

  /**
   * @param {string} header
   * @param {string} field
   */
  #correct(header, field) {
    this.#columns = { ...this.#columns, [header]: field };
    remember("columns", { [header]: field });
    this.#update(async () => {
      const asked = ++this.#asked;
      const preview = await this.#service.preview(this.#file, this.#reading());
      if (asked === this.#asked) this.#preview = preview;
    });
  }

  /** @param {() => Promise<void>} reread */
  async #update(reread) {
    try {
      await reread();
      this.#draw();
    } catch (fault) {
      fill(byId("setup-messages"), messageItems(faultMessages(fault)));
    }
  }

  #draw() {
    const { orders, warnings } = this.#preview;
    const stops = orders && `${orders.rowCount.toLocaleString()} ${orders.rowCount === 1 ? "stop" : "stops"} in `;
    fill(byId("setup-title"), [stops, el("bdi", "", this.#file.name)]);
    /** @type {Message[]} */
    const messages = warnings.map((text) => ({ level: "warning", text }));
    const isPlaceless = orders !== undefined && this.#preview.needsFleet && !hasField(orders, ...PLACE_FIELDS);
    if (isPlaceless)
      messages.push({ level: "error", text: "No column says where the stops are. Choose the one with the address." });
    fill(byId("setup-messages"), messageItems(messages));
    inputById("plan").disabled = isPlaceless;
    byId("reading").hidden = !orders;
    if (orders) showColumns(orders, (header, field) => this.#correct(header, field));
    showFleet(this.#preview);
  }
}
