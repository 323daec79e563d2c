"use strict";
// The buttons for the day as a whole.

/** @param {Versions} versions */
function setUpToolbar(versions) {
  const compare = async (/** @type {Edit} */ edit) => (await versions.save(edit)) && showView("changes");
  // A button that is off keeps the keyboard's place, which a disabled one would lose.
  /** @type {Record<string, {act: () => unknown, isOn: () => boolean}>} */
  const buttons = {
    more: { act: () => compare(oneMoreVan), isOn: () => !versions.work },
    fewer: { act: () => compare(oneVanFewer), isOn: () => !versions.work },
    improve: { act: () => compare(improveTheRest), isOn: () => !versions.work },
    undo: { act: () => versions.undo(), isOn: () => versions.canUndo },
    redo: { act: () => versions.redo(), isOn: () => versions.canRedo },
    save: {
      act: () => versions.save(saveAsItIs),
      isOn: () => !versions.work && !versions.isSaved && versions.current.plan.brokenRules.length === 0,
    },
  };
  for (const [id, { act, isOn }] of Object.entries(buttons)) {
    byId(id).onclick = () => isOn() && act();
    versions.follow(() => byId(id).setAttribute("aria-disabled", String(!isOn())));
  }
  onSubmit("clock", () => versions.preview(setTime(inputById("now").value)));
  versions.follow(() => {
    if (!versions.work) inputById("now").value = clockOnly(versions.current.plan.now?.clock ?? "");
    byId("files").setAttribute("href", `./#${versions.current.jobId}`);
  });
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof HTMLInputElement && event.target.type !== "time";
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    byId(event.shiftKey ? "redo" : "undo").click();
  });
  addEventListener("beforeunload", (event) => versions.isSaved || event.preventDefault());
  byId("toolbar").hidden = false;
}

/**
 * @param {string} id a form's
 * @param {() => unknown} action
 */
function onSubmit(id, action) {
  byId(id).onsubmit = (event) => {
    event.preventDefault();
    action();
  };
}
