"use strict";
// One stop, with all that a driver needs at it.

/**
 * @param {Visit[]} stops
 * @returns {Listed[]} without the start, where the driver already is
 */
function listStops(stops) {
  const counts = { order: 0, depot: 0, break: 0 };
  return stops.slice(1).flatMap((stop, i) => {
    const count = ++counts[stop.kind];
    const isEnd = i === stops.length - 2;
    if (stop.kind === "order") return [{ ...stop, id: `order ${stop.name}`, number: count, title: stop.name }];
    if (stop.kind === "break") return [{ ...stop, id: `break ${count}`, title: "Break", point: undefined }];
    const title = `${isEnd ? "Back to" : "Reload at"} ${stop.name}`;
    return stop.name ? [{ ...stop, id: isEnd ? "end" : `depot ${count}`, title }] : [];
  });
}

/** @param {Listed} stop */
function stopHeading({ number, title, arrive }) {
  return [
    el("span", number ? "number" : "number other", number ? String(number) : ""),
    el("bdi", "title", title),
    el("span", "time", arrive),
  ];
}

/**
 * @param {Listed} stop
 * @param {HTMLElement} tick the button that says it is done, or is not
 */
function stopBody(stop, tick) {
  const isDepot = stop.kind === "depot";
  /** @type {[string, Child][]} */
  const facts = [
    [isDepot ? "Open" : "Window", stop.windows],
    [isDepot ? "Unload" : "Deliver", stop.delivery],
    [isDepot ? "Load" : "Pick up", stop.pickup],
    ["Then aboard", stop.kind !== "break" && stop.load],
    ["Leave at", stop.depart !== stop.arrive && stop.depart],
    ...stop.details.map(({ header, text }) => /** @type {[string, Child]} */ ([header, detail(header, text)])),
  ];
  const way =
    stop.point &&
    Object.assign(el("a", "button primary", "Navigate"), {
      href: navigationLink(stop.point),
      rel: "noreferrer",
      target: "_blank",
    });
  return [
    stop.address && el("p", "address", stop.address),
    stop.note && el("p", "message warning", stop.note),
    el("dl", "", ...facts.flatMap(([label, value]) => (value ? [el("dt", "muted", label), el("dd", "", value)] : []))),
    el("div", "actions", way, tick),
  ];
}

/**
 * @param {string} header
 * @param {string} text
 */
function detail(header, text) {
  const number = phoneNumber(header, text);
  return number ? Object.assign(el("a", "", text), { href: `tel:${number}` }) : text;
}

/**
 * Android asks which app to use. An iPhone has no such link, and gets its own Maps.
 *
 * @param {NonNullable<Visit["point"]>} point
 */
function navigationLink({ latitude, longitude }) {
  const place = `${latitude.toFixed(6)},${longitude.toFixed(6)}`;
  if (/Android/.test(navigator.userAgent)) return `geo:${place}?q=${place}`;
  if (/iPhone|iPad/.test(navigator.userAgent)) return `https://maps.apple.com/?daddr=${place}`;
  return `https://www.google.com/maps/dir/?api=1&destination=${place}`;
}
