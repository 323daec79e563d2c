"use strict";
// The drivers' links. They show one version of the day, and change only when the dispatcher says so.

class LinksDialog {
  #service;
  #versions;
  #changed;
  #dialog = /** @type {HTMLDialogElement} */ (byId("links"));
  /** @type {DriverLinks} */
  #sent = { links: [] };

  /**
   * @param {Service} service
   * @param {Versions} versions
   * @param {() => void} changed
   */
  constructor(service, versions, changed) {
    this.#service = service;
    this.#versions = versions;
    this.#changed = changed;
    byId("open-links").onclick = () => this.#open();
    byId("links-close").onclick = () => this.#dialog.close();
    byId("links-send").onclick = () => this.#update(service.driverLinks("POST", this.#jobId));
    byId("links-revoke").onclick = () =>
      this.#update(service.revokeDriverLinks(this.#jobId).then(() => ({ links: [] })));
    this.#update(service.driverLinks("GET", this.#jobId));
  }

  get #jobId() {
    return this.#versions.current.jobId;
  }

  /** A reminder, if the drivers see another version than this. */
  offer() {
    const isStale = this.#sent.jobId !== undefined && this.#sent.jobId !== this.#jobId;
    return (
      isStale &&
      el(
        "span",
        "",
        "The drivers see another version. ",
        button("link", () => this.#open(), "Update their links"),
      )
    );
  }

  #open() {
    this.#show();
    this.#dialog.showModal();
    this.#update(this.#service.driverLinks("GET", this.#jobId));
  }

  /** @param {Promise<DriverLinks>} reply */
  async #update(reply) {
    try {
      this.#sent = await reply;
      this.#show();
      this.#changed();
    } catch (fault) {
      byId("links-state").textContent = faultMessages(fault)[0].text;
    }
  }

  #show() {
    const { jobId, expires, links } = this.#sent;
    const isCurrent = jobId === this.#jobId;
    const until =
      expires && new Date(expires).toLocaleString("en-GB", { weekday: "long", hour: "2-digit", minute: "2-digit" });
    const state = !jobId
      ? "A link shows one driver their own route, on a phone. It needs no token, and shows no cost."
      : isCurrent
        ? `Each link shows its driver this version, until ${until}.`
        : "The drivers see another version. They keep the same links when you update them.";
    byId("links-state").textContent = this.#versions.isSaved
      ? state
      : "Save your edits first. Drivers see only saved versions.";
    byId("links-send").textContent = jobId ? "Show them this version" : "Make the links";
    byId("links-send").hidden = isCurrent || !this.#versions.isSaved;
    byId("links-revoke").hidden = !jobId;
    const used = new Set(this.#versions.current.saved.routes.map(({ name }) => name));
    fill(byId("links-list"), links.filter(({ route }) => used.has(route)).map(linkRow));
    if (this.#dialog.open && !this.#dialog.contains(document.activeElement)) byId("links-close").focus();
  }
}

/** @param {DriverLinks["links"][number]} link */
function linkRow({ route, url }) {
  // The page knows better than the service by which address it is reached, behind a proxy.
  const href = new URL(`driver${new URL(url).hash}`, location.href).href;
  const field = Object.assign(el("input", "field"), {
    readOnly: true,
    value: href,
    ariaLabel: `The link for ${route}`,
  });
  const copy = button(
    "button",
    async () => {
      field.select();
      // The clipboard's own API is missing from a page that is served without HTTPS.
      await (navigator.clipboard?.writeText(href) ?? document.execCommand("copy"));
      copy.textContent = "Copied";
    },
    "Copy",
  );
  const open = Object.assign(el("a", "", "Open"), { href, target: "_blank" });
  return el("li", "", routeLabel({ name: route }), field, copy, open);
}
