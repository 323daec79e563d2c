"use strict";
// How a job is getting on: its progress, then its faults or its files.

const MESSAGE_CODE = /^(ERROR|WARNING) \d{6}: /;
/** In Esri's protocol a job that finds no plan still succeeds, and gives the causes as warnings with these codes. */
const STOPS_PLAN = /^WARNING 0300(89|90|91|92):/;

/** @type {Record<string, string>} */
const FINAL_TITLES = {
  esriJobSucceeded: "Your plan is ready",
  esriJobFailed: "No plan could be made",
  esriJobTimedOut: "The job ran out of time",
  esriJobCancelled: "Cancelled",
};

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
 * @param {{running?: JobStatus["progress"], results?: Child[], messages?: Message[]}} parts
 */
function showJobCard(title, { running, results = [], messages = [] }) {
  // A screen reader would say the title again at each poll.
  if (byId("job-title").textContent !== title) byId("job-title").textContent = title;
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

/** @param {JobStatus} status */
function isFinal(status) {
  return status.jobStatus in FINAL_TITLES;
}

/**
 * @param {JobStatus} status
 * @param {(name: string, label: string) => HTMLAnchorElement} linkTo
 */
function showStatus(status, linkTo) {
  const messages = faultsOf(status);
  if (!isFinal(status)) {
    showJobCard("Planning…", { running: status.progress ?? { message: "Waiting to start" }, messages });
  } else if (status.solveSucceeded === false) {
    showJobCard(FINAL_TITLES.esriJobFailed, { messages });
  } else {
    showJobCard(FINAL_TITLES[status.jobStatus], { results: downloads(status.files ?? [], linkTo), messages });
  }
}

/**
 * Esri's clients need each message's code, but a dispatcher does not.
 *
 * @param {JobStatus} status
 * @returns {Message[]}
 */
function faultsOf(status) {
  const failed = isFinal(status) && !status.solveSucceeded;
  return (status.messages ?? [])
    .filter(({ type }) => type !== "esriJobMessageTypeInformative")
    .map(({ type, description }) => ({
      level: type === "esriJobMessageTypeError" || (failed && STOPS_PLAN.test(description)) ? "error" : "warning",
      text: description.replace(MESSAGE_CODE, ""),
    }));
}

/**
 * @param {unknown} fault fetch throws a TypeError, in words meant for programmers
 * @returns {Message[]}
 */
function faultMessages(fault) {
  if (fault instanceof Refusal && fault.details.length > 0) {
    return fault.details.map((text, index) => ({
      level: index === 0 || text.startsWith("ERROR") ? "error" : "warning",
      text: text.replace(MESSAGE_CODE, ""),
    }));
  }
  const isPlain = fault instanceof Error && !(fault instanceof TypeError);
  const text = isPlain ? fault.message : "The service cannot be reached. Check the connection and try again.";
  return [{ level: "error", text }];
}

/**
 * @param {string[]} files
 * @param {(name: string, label: string) => HTMLAnchorElement} linkTo
 */
function downloads(files, linkTo) {
  if (!files.includes("report.html")) return [];
  const report = Object.assign(linkTo("report.html", "Open the report"), { className: "button primary" });
  const exports = Object.entries(EXPORTS)
    .filter(([name]) => files.includes(name))
    .map(([name, purpose]) => el("li", "", linkTo(name, name), el("span", "muted", purpose)));
  const tracks = files.filter((name) => name.endsWith(".gpx")).map((name) => el("li", "", linkTo(name, name)));
  const summary = el("summary", "", `GPX files for navigation apps (${tracks.length})`);
  return [
    el("div", "row", report, el("span", "muted", "Map, timeline, costs and a sheet for each driver")),
    el("ul", "downloads", ...exports),
    tracks.length > 0 && el("details", "", summary, el("ul", "downloads", ...tracks)),
  ];
}
