"use strict";
// How a job ended, and what went wrong, in a dispatcher's words.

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

/** @param {JobStatus} status */
function isFinal(status) {
  return status.jobStatus in FINAL_TITLES;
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
