"use strict";
// What the solver has to say, as a list.

/** @typedef {{level: "error" | "warning" | "info", text: string}} Message */

const MESSAGE_LEVELS = { error: "Error", warning: "Warning", info: "Note" };

/**
 * The gravest come first.
 *
 * @param {Message[]} messages
 */
function messageItems(messages) {
  return Object.entries(MESSAGE_LEVELS).flatMap(([level, label]) =>
    messages
      .filter((message) => message.level === level)
      .map((message) => el("li", `message ${level}`, el("strong", "", `${label}: `), message.text)),
  );
}
