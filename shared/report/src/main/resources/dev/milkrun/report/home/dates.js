"use strict";
// The date to plan for.

/**
 * @param {number} days from today, by the reader's own calendar
 * @returns {string} such as 2027-01-15
 */
function dateIn(days) {
  const today = new Date();
  return new Date(Date.UTC(today.getFullYear(), today.getMonth(), today.getDate() + days)).toISOString().slice(0, 10);
}

/** @param {string} date such as 2027-01-15 */
function dateWords(date) {
  const words = new Date(date).toLocaleDateString("en-GB", { dateStyle: "full", timeZone: "UTC" }).replace(",", "");
  const near = ["yesterday", "today", "tomorrow"].find((_, i) => date === dateIn(i - 1));
  return near ? `${words} (${near})` : words;
}

/** @param {string} date empty leaves it to the file */
function chooseDate(date) {
  if (inputById("date").value !== date) inputById("date").value = date;
  byId("date-help").textContent = date ? dateWords(date) : "If empty: the file’s own date, or else today";
  byId("tomorrow").hidden = date === dateIn(1);
}

function offerDates() {
  byId("tomorrow").onclick = () => chooseDate(dateIn(1));
  byId("date").oninput = () => chooseDate(inputById("date").value);
  chooseDate(inputById("date").value);
}

/** @param {PlanSummary} plan */
function startedEarlierToday({ date, starts, replannedAt }) {
  return date === dateIn(0) && !replannedAt && Date.parse(starts) < Date.now();
}
