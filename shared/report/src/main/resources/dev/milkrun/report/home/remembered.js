"use strict";
// What the browser keeps from one day's plan to the next.

/**
 * A browser may refuse to keep anything, and the page works on without.
 *
 * @param {string} key
 * @returns {Record<string, string>}
 */
function recall(key) {
  try {
    return { ...JSON.parse(localStorage.getItem(`milkrun-${key}`) ?? "{}") };
  } catch {
    return {};
  }
}

/**
 * @param {string} key
 * @param {Record<string, string>} values added to those that are kept already
 */
function remember(key, values) {
  try {
    localStorage.setItem(`milkrun-${key}`, JSON.stringify({ ...recall(key), ...values }));
  } catch {
    // As above.
  }
}
