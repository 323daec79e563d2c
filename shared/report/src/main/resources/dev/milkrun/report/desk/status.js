"use strict";
// The lines under the toolbar: what was just done and what it changed, what it breaks, and what to do next.

/** The plan's time of day may lag the real one by this much before the page says so. */
const MOST_LAG_SECONDS = 15 * 60;
const MOST_WARNINGS = 2;
const SAID_BY_MASTHEAD = /^The plan leaves out/;
const HOW_TO_BEGIN = "Drag an order to another place or van, or pick one to change it.";

/**
 * @param {Versions} versions
 * @param {LinksDialog} links
 */
function showStatus(versions, links) {
  const { plan, news, warnings } = versions.current;
  const isBroken = plan.brokenRules.length > 0;
  const state = versions.isSaved ? "Saved" : isBroken ? "Cannot be saved" : "Not saved";
  const changes =
    plan.before && Object.assign(el("a", "", new Changes(plan, plan.before).summary), { href: "#changes" });
  const { work } = versions;
  document.body.classList.toggle("busy", Boolean(work));
  fill(
    byId("news"),
    work
      ? [el("span", "state", work.words), work.cancel && button("link", work.cancel, "Stop")]
      : [
          el("span", `state ${isBroken ? "broken" : versions.isSaved ? "" : "unsaved"}`, state),
          el("span", "", news || (!changes && HOW_TO_BEGIN)),
          changes,
        ],
  );
  fill(byId("offers"), offers(versions, links));
  /** @type {Message[]} */
  const broken = plan.brokenRules.map((text) => ({ level: "error", text }));
  const faults = [
    ...versions.faults,
    ...broken,
    ...warnings.filter(({ text }) => !SAID_BY_MASTHEAD.test(text)).slice(0, MOST_WARNINGS),
  ];
  // A screen reader would say them again each time that they are put in.
  if (byId("faults").textContent !== faults.map(({ text }) => text).join("")) {
    fill(
      byId("faults"),
      faults.map(({ level, text }) => el("li", `message ${level}`, text)),
    );
  }
}

/**
 * @param {Versions} versions
 * @param {LinksDialog} links
 */
function offers(versions, links) {
  return versions.work ? [] : [timeOffer(versions), versions.isSaved && links.offer()];
}

/** @param {Versions} versions */
function timeOffer(versions) {
  const { plan } = versions.current;
  const real = realTime(plan);
  if (!real || (plan.now && real.at - plan.now.at < MOST_LAG_SECONDS)) return undefined;
  const set = () => versions.preview(setTime((realTime(plan) ?? real).clock));
  return el("span", "", "The vans are out. ", button("link", set, `Set the time to ${real.clock}`));
}
