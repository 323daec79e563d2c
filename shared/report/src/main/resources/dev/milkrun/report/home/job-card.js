"use strict";
// How a job is getting on: its progress, then its faults or its files.

/** @type {Record<string, string>} */
const EXPORTS = {
  "plan.xlsx": "Everything, for Excel",
  "stops.csv": "Each route’s stops",
  "routes.csv": "Each route’s totals",
  "unassigned.csv": "What is left out, and why",
  "plan.geojson": "For a GIS",
  "result.json": "In Esri’s format",
};

/**
 * @param {string} title
 * @param {{running?: JobStatus["progress"], facts?: string, results?: Child[], messages?: Message[]}} parts
 */
function showJobCard(title, { running, facts = "", results = [], messages = [] }) {
  // A screen reader would say the title again at each poll.
  if (byId("job-title").textContent !== title) byId("job-title").textContent = title;
  byId("job-facts").textContent = facts;
  byId("stage").textContent = running?.message ?? "";
  if (running?.percent) byId("progress").setAttribute("value", String(running.percent));
  else byId("progress").removeAttribute("value");
  fill(byId("results"), results);
  fill(byId("messages"), messageItems(messages));
  byId("job").classList.toggle(
    "failed",
    messages.some(({ level }) => level === "error"),
  );
  showCards({ job: running ? "running" : "ended" });
}

/**
 * @param {Service} service
 * @param {string} jobId
 * @param {JobStatus} status
 * @param {() => void} [planAgain] absent after a reload, when the file is gone
 */
async function showStatus(service, jobId, status, planAgain) {
  const messages = faultsOf(status);
  if (!isFinal(status)) {
    return showJobCard("Planning…", { running: status.progress ?? { message: "Waiting to start" }, messages });
  }
  if (!status.solveSucceeded) {
    return showJobCard(FINAL_TITLES[status.solveSucceeded === false ? "esriJobFailed" : status.jobStatus], {
      messages,
    });
  }
  const { name, plan } = await service.job(jobId);
  const desk = Object.assign(el("a", "button primary", "Open the plan"), { href: deskAddress(jobId) });
  byId("job-name").textContent = name;
  showJobCard(plan ? outcome(plan.ordersPlanned, plan.orders) : FINAL_TITLES.esriJobSucceeded, {
    facts: plan && dotted(dateWords(plan.date), planTotals(plan)),
    results: [
      plan && startedEarlierToday(plan) && lateStartNotice(planAgain),
      ...downloads(status.files ?? [], plan && desk, (name, label) => service.fileLink(jobId, name, label)),
    ],
    messages,
  });
}

/** @param {() => void} [planAgain] */
function lateStartNotice(planAgain) {
  const tomorrow = () => {
    chooseDate(dateIn(1));
    planAgain?.();
  };
  const offer = planAgain && button("link", tomorrow, "Plan it for tomorrow");
  return el("p", "message warning", "This plan is for today, and its start has already passed. ", offer);
}

/**
 * @param {string[]} files
 * @param {Child} desk the link to the page for editing
 * @param {(name: string, label: string) => HTMLAnchorElement} linkTo
 */
function downloads(files, desk, linkTo) {
  if (!files.includes("report.html")) return [];
  const report = Object.assign(linkTo("report.html", "Open the report"), {
    className: desk ? "button" : "button primary",
  });
  const exports = Object.entries(EXPORTS)
    .filter(([name]) => files.includes(name))
    .map(([name, purpose]) => el("li", "", linkTo(name, name), el("span", "muted", purpose)));
  const tracks = files.filter((name) => name.endsWith(".gpx")).map((name) => el("li", "", linkTo(name, name)));
  const summary = el("summary", "", `GPX files for navigation apps (${tracks.length})`);
  return [
    el("div", "row", desk, report, el("span", "muted", "The report is one file, to keep or to mail")),
    el("ul", "downloads", ...exports),
    tracks.length > 0 && el("details", "", summary, el("ul", "downloads", ...tracks)),
  ];
}
