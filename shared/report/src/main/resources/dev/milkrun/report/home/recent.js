"use strict";
// The plans that have been made, newest first, and the maps that they can be made on.

/**
 * @param {Service} service
 * @param {string} after empty starts the list afresh
 */
async function showRecentPlans(service, after = "") {
  const { jobs, next } = await service.jobs(after);
  const list = byId("recent-plans");
  if (!after) list.replaceChildren();
  list.append(...jobs.filter(({ solved }) => solved !== false).map((job) => el("li", "", recentPlan(job))));
  byId("recent").hidden = list.childElementCount === 0 && !next;
  byId("recent-more").hidden = !next;
  byId("recent-more").onclick = () => showRecentPlans(service, next);
}

/** @param {Job} job one that is still running, or that an earlier release made, has no summary */
function recentPlan({ jobId, name, submitted, solved, plan, versionOf }) {
  const made = new Date(submitted).toLocaleString("en-GB", {
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
  });
  const kind = plan?.replannedAt ? `replanned as at ${plan.replannedAt}` : versionOf && "edited";
  const link = el(
    "a",
    "",
    el("strong", "", plan ? dateWords(plan.date) : solved ? "A plan" : "Planning…"),
    el("span", plan && plan.ordersPlanned < plan.orders ? "bad" : "", plan && outcome(plan.ordersPlanned, plan.orders)),
    el("span", "muted", el("bdi", "", name), ` · ${dotted(kind, `saved ${made}`)}`),
    el("span", "muted", plan && planTotals(plan)),
  );
  return Object.assign(link, { href: plan ? deskAddress(jobId) : `#${jobId}` });
}

/** @param {PlanSummary} plan */
function planTotals({ routes, distance, distanceUnit, cost }) {
  return dotted(counted(routes, "route"), `${tenths(distance)}\u00a0${distanceUnit}`, `cost ${money(cost)}`);
}

/** @param {string} jobId */
function deskAddress(jobId) {
  return `desk?job=${jobId}`;
}

/** @param {Service} service */
async function showRegions(service) {
  const names = (await service.regions()).regions.map(({ name }) => name.charAt(0).toUpperCase() + name.slice(1));
  const maps = `${names.length === 1 ? "The map covers" : "The maps cover"} ${new Intl.ListFormat("en-GB").format(names)}.`;
  byId("regions").textContent = names.length > 0 ? maps : "No map is installed.";
}
