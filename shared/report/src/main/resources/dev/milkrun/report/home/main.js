"use strict";
// From a dropped file to a finished job. The job's id is kept in the address, so a reload or a bookmark finds it.

const JOB_IN_ADDRESS = /^#(j[0-9a-f]{32})$/;
const FIRST_POLL_MILLIS = 250;
const SLOWEST_POLL_MILLIS = 2000;

const service = new Service(new SignIn());

/** @param {Promise<File[]>} dropped */
async function receive(dropped) {
  showCards({ setup: false });
  byId("job-name").textContent = "";
  await cancellable("Reading…", "The file cannot be read", async (signal) => {
    const file = await asUpload(await dropped);
    byId("job-name").textContent = file.name;
    const setup = new Setup(service, file);
    await setup.read(signal);
    signal.throwIfAborted();
    const go = (/** @type {RequestParameters} */ parameters) =>
      setup.hasAddresses(parameters) ? checkAndPlan(file, parameters) : plan(file, parameters);
    if (!setup.hasQuestions) return go({});
    setup.show(go);
    showCards({ setup: true });
    byId("setup-title").focus();
  });
}

/**
 * @param {File} file
 * @param {RequestParameters} parameters
 */
function plan(file, parameters) {
  return cancellable("Sending…", "The file could not be sent", async (signal) => {
    const options = { default_date: inputById("date").value, time_limit: inputById("time-limit").value };
    const jobId = await service.submit(file, { ...parameters, ...options }, signal);
    history.replaceState(null, "", `#${jobId}`);
    if (signal.aborted) await cancel(jobId);
    await follow(jobId, () => plan(file, parameters));
  });
}

/**
 * @param {File} file
 * @param {RequestParameters} parameters
 */
function checkAndPlan(file, parameters) {
  return cancellable("Looking up the addresses…", "The addresses could not be looked up", async (signal) => {
    const settled = await checkAddresses(service, file, parameters, signal);
    if (settled) await plan(file, settled);
    else showCards({});
  });
}

/**
 * Runs a step in the job's card, where the user can cancel it and sees what went wrong.
 *
 * @param {string} title
 * @param {string} titleIfFailed
 * @param {(signal: AbortSignal) => Promise<void>} step
 */
async function cancellable(title, titleIfFailed, step) {
  const cancelled = new AbortController();
  byId("cancel").onclick = () => cancelled.abort();
  history.replaceState(null, "", location.pathname);
  showJobCard(title, { running: { message: "" } });
  scrollTo(0, 0);
  try {
    await step(cancelled.signal);
  } catch (fault) {
    if (cancelled.signal.aborted) showJobCard(FINAL_TITLES.esriJobCancelled, {});
    else showFault(titleIfFailed, fault);
  }
}

/**
 * The next poll tells how it went: the job may have finished first.
 *
 * @param {string} jobId
 */
function cancel(jobId) {
  return service.cancel(jobId).catch(() => undefined);
}

/**
 * Polls until the job ends. The job goes on without the page, so a lost connection is only waited out.
 *
 * @param {string} jobId
 * @param {() => void} [planAgain]
 */
async function follow(jobId, planAgain) {
  byId("cancel").onclick = () => cancel(jobId);
  for (let pause = FIRST_POLL_MILLIS; ; pause = Math.min(SLOWEST_POLL_MILLIS, pause * 1.25)) {
    try {
      const status = await service.status(jobId);
      await showStatus(service, jobId, status, planAgain);
      if (isFinal(status)) return showLists();
    } catch (fault) {
      if (fault instanceof Refusal) return showFault("The job cannot be shown", fault);
      showJobCard("Planning…", { running: { message: "The service does not answer. Trying again…" } });
    }
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/**
 * @param {string} title
 * @param {unknown} fault
 */
function showFault(title, fault) {
  showJobCard(title, { messages: faultMessages(fault) });
}

/** A day can be planned without these, so they fail in silence. */
function showLists() {
  showRecentPlans(service).catch(() => undefined);
  if (!byId("regions").textContent) showRegions(service).catch(() => undefined);
}

async function start() {
  offerDates();
  restoreFleet();
  onFiles(receive);
  addEventListener("hashchange", () => location.reload());
  await service.connect();
  const jobId = JOB_IN_ADDRESS.exec(location.hash)?.[1];
  if (jobId) await follow(jobId);
  else showLists();
}

start().catch((fault) => showFault("The service is not ready", fault));
