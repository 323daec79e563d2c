"use strict";
// Which of the page's cards are shown.

/**
 * @param {{job?: "running" | "ended", setup?: boolean}} cards the setup's is kept as it is unless it is named
 */
function showCards({ job, setup = byId("work").classList.contains("has-setup") }) {
  byId("work").classList.toggle("has-setup", setup);
  byId("job").hidden = !job;
  byId("running").hidden = job !== "running";
  byId("setup").hidden = !setup || job === "running";
  byId("start").hidden = job === "running";
  byId("start-title").textContent = setup || job ? "Plan another file" : "Plan a day";
  byId("plan").textContent = job ? "Plan again" : "Plan the routes";
  byId("plan").classList.toggle("primary", !job || byId("results").childElementCount === 0);
  // They belong beside whatever starts the search: the button, or else the place to drop a file.
  const options = byId("options");
  const home = byId(setup ? "setup-options" : "start-options");
  if (options.parentElement !== home) home.append(options);
}
