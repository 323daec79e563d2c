"use strict";
// From a dropped file to a finished job. The job's id is kept in the address, so a reload or a bookmark finds it.

const JOB_IN_ADDRESS = /^#(j[0-9a-f]{32})$/;
const FIRST_POLL_MILLIS = 250;
const SLOWEST_POLL_MILLIS = 2000;

const service = new Service(new SignIn());

/** @param {Promise<File[]>} dropped */
async function plan(dropped) {
  const cancelled = new AbortController();
  byId("cancel").onclick = () => cancelled.abort();
  byId("job-name").textContent = "";
  history.replaceState(null, "", location.pathname);
  showJobCard("Sending…", { running: { message: "" } });
  try {
    const files = await dropped;
    byId("job-name").textContent = files.map((file) => file.name).join(", ");
    const jobId = await service.submit(await asUpload(files), inputById("time-limit").value, cancelled.signal);
    history.replaceState(null, "", `#${jobId}`);
    if (cancelled.signal.aborted) await cancel(jobId);
    await follow(jobId);
  } catch (fault) {
    if (cancelled.signal.aborted) showJobCard(FINAL_TITLES.esriJobCancelled, {});
    else showFault("The file could not be sent", fault);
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
 */
async function follow(jobId) {
  byId("cancel").onclick = () => cancel(jobId);
  for (let pause = FIRST_POLL_MILLIS; ; pause = Math.min(SLOWEST_POLL_MILLIS, pause * 1.25)) {
    try {
      const status = await service.status(jobId);
      showStatus(status, (name, label) => service.fileLink(jobId, name, label));
      if (isFinal(status)) return;
    } catch (fault) {
      if (fault instanceof Refusal) return showFault("The job cannot be shown", fault);
      showJobCard("Planning…", { running: { message: "The service does not answer. Trying again…" } });
    }
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/**
 * @param {string} title
 * @param {unknown} fault fetch throws a TypeError, in words meant for programmers
 */
function showFault(title, fault) {
  const isPlain = fault instanceof Error && !(fault instanceof TypeError);
  const text = isPlain ? fault.message : "The service cannot be reached. Check the connection and try again.";
  showJobCard(title, { messages: [{ level: "error", text }] });
}

async function start() {
  onFiles(plan);
  addEventListener("hashchange", () => location.reload());
  await service.connect();
  const jobId = JOB_IN_ADDRESS.exec(location.hash)?.[1];
  if (jobId) await follow(jobId);
}

start().catch((fault) => showFault("The service is not ready", fault));
