"use strict";
// One view at a time, named in the address so that Back and a reload work.

/** @typedef {{id: string, title: string, count?: number, build: () => unknown}} View */

/** @param {View[]} views the first is the default; each is built when it is first shown */
function showTabs(views) {
  const unbuilt = new Set(views);
  const tabs = views.map(({ id, title, count }) => {
    const tab = el("a", "", title, count !== undefined && el("span", "count", whole(count)));
    return Object.assign(tab, { href: `#${id}` });
  });
  const show = () => {
    const shown = views.find(({ id }) => location.hash === `#${id}`) ?? views[0];
    views.forEach((view, i) => tabs[i].setAttribute("aria-current", view === shown ? "page" : "false"));
    for (const section of document.querySelectorAll("main > section")) {
      section.toggleAttribute("hidden", section.id !== `view-${shown.id}`);
    }
    document.body.dataset.view = shown.id;
    if (unbuilt.delete(shown)) shown.build();
  };
  fill(byId("tabs"), tabs);
  onhashchange = show;
  show();
}

/** @param {string} id */
function showView(id) {
  location.hash = id;
  scrollTo(0, 0);
}
