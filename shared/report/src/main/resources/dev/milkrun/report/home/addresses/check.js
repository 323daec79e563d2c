"use strict";
// Before a plan: looks the file's addresses up, and lets the user settle those that are in doubt.

const LOOK_UP_POLL_MILLIS = 300;

/**
 * @param {Service} service
 * @param {File} file
 * @param {RequestParameters} parameters
 * @param {AbortSignal} signal
 * @returns {Promise<RequestParameters | undefined>} those to plan with; none if the user went back
 */
async function checkAddresses(service, file, parameters, signal) {
  const jobId = await lookUp(service, file, parameters, signal);
  /** @type {AddressCheck} */
  const { places, streets } = await service.readFile(jobId, "addresses.json");
  service.discard(jobId);
  const doubts = new Doubts(places);
  if (doubts.all.length === 0) return parameters;

  const card = new DoubtCard(doubts, streets);
  const settled = () => ({ ...parameters, pins: doubts.pins });
  byId("doubts-download").onclick = () => downloadLocated(service, file, settled());
  try {
    return await new Promise((resolve) => {
      byId("doubts-plan").onclick = () => resolve(settled());
      byId("doubts-back").onclick = () => resolve(undefined);
      // A file that is dropped meanwhile takes over.
      addEventListener("drop", () => resolve(undefined), { once: true, capture: true });
    });
  } finally {
    card.close();
  }
}

/**
 * Runs a job that only looks up addresses, to its end.
 *
 * @param {Service} service
 * @param {File} file
 * @param {RequestParameters} parameters
 * @param {AbortSignal} signal
 * @returns {Promise<string>} its id
 */
async function lookUp(service, file, parameters, signal) {
  const jobId = await service.submit(file, { ...parameters, locate_only: "true" }, signal);
  for (;;) {
    if (signal.aborted) service.discard(jobId);
    signal.throwIfAborted();
    const status = await service.status(jobId);
    if (status.jobStatus === "esriJobSucceeded") return jobId;
    if (isFinal(status)) {
      const faults = (status.messages ?? []).filter(({ type }) => type.endsWith("Error"));
      throw new Refusal(
        FINAL_TITLES[status.jobStatus],
        faults.map(({ description }) => description),
      );
    }
    await new Promise((resolve) => setTimeout(resolve, LOOK_UP_POLL_MILLIS));
  }
}

/**
 * The service writes the sheet, so that it is the very file that `milkrun locate` gives.
 *
 * @param {Service} service
 * @param {File} file
 * @param {RequestParameters} parameters
 */
async function downloadLocated(service, file, parameters) {
  inputById("doubts-download").disabled = true;
  try {
    const jobId = await lookUp(service, file, parameters, new AbortController().signal);
    service.fileLink(jobId, "located.csv", "").click();
  } catch (fault) {
    fill(byId("doubts-messages"), messageItems(faultMessages(fault)));
  } finally {
    inputById("doubts-download").disabled = false;
  }
}
