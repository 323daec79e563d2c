"use strict";
// The day's versions, with Undo and Redo. An edit is shown by a preview, and a saved version is a job of its own.

const JOB_POLL_MILLIS = 300;

/**
 * Makes an edit, and gives the words for it. These may depend on the plan that comes of it, or refuse that plan.
 *
 * @typedef {(draft: Draft) => string | ((plan: Plan) => string)} Edit
 * @typedef {{words: string, cancel?: () => void}} Work
 */

class Versions {
  #service;
  /** @type {Version[]} */
  #past = [];
  /** @type {Version[]} */
  #future = [];
  /** Each edit waits for the one before, since it builds on it. */
  #queue = Promise.resolve(true);
  /** @type {(() => void)[]} */
  #followers = [];
  /** What the service is doing. @type {Work | undefined} */
  work;
  /** Why the last edit was not made. @type {Message[]} */
  faults = [];

  /**
   * @param {Service} service
   * @param {Version} first
   */
  constructor(service, first) {
    this.#service = service;
    this.current = first;
  }

  /**
   * @param {Service} service
   * @param {string} jobId
   * @returns {Promise<Version>}
   */
  static async open(service, jobId) {
    const [plan, given] = await Promise.all([service.plan(jobId), service.input(jobId, "edits")]);
    const edits = { ...noEdits(), ...(typeof given === "string" ? JSON.parse(given || "{}") : given) };
    return { jobId, saved: plan, plan, edits, news: "", warnings: [] };
  }

  get isSaved() {
    return this.current.plan === this.current.saved;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** @param {() => void} follower told at once, and at each change */
  follow(follower) {
    this.#followers.push(follower);
    follower();
  }

  /** @param {Edit} edit is shown, and not yet saved */
  preview(edit) {
    return this.#make(edit, async ({ now, edits }) => {
      this.#tell({ words: "Working out the times…" });
      const { jobId, saved } = this.current;
      const plan = await this.#service.edit("edits/preview", jobId, now, edits);
      const { streets, water, placeNames } = saved;
      return { ...this.current, plan: { ...plan, streets, water, placeNames }, edits };
    });
  }

  /** @param {Edit} edit is saved with all before it, after a search if it asks for one */
  save(edit) {
    return this.#make(edit, async ({ now, edits }) => {
      const words = edits.improve ? "Looking for a better plan…" : "Saving…";
      this.#tell({ words });
      const { jobId } = await this.#service.edit("edits", this.current.jobId, now, edits);
      this.#tell({ words, cancel: () => this.#service.cancel(jobId).catch(() => undefined) });
      await this.#awaitPlan(jobId);
      return Versions.open(this.#service, jobId);
    });
  }

  undo() {
    return this.#inTurn(async () => this.#step(this.#past, this.#future));
  }

  redo() {
    return this.#inTurn(async () => this.#step(this.#future, this.#past));
  }

  /**
   * @param {Version[]} from
   * @param {Version[]} to
   */
  #step(from, to) {
    const next = from.pop();
    if (!next) return;
    to.push(this.current);
    this.current = next;
  }

  /**
   * @param {Edit} edit
   * @param {(draft: Draft) => Promise<Version>} send
   */
  #make(edit, send) {
    return this.#inTurn(async () => {
      const draft = new Draft(this.current);
      const words = edit(draft);
      const next = await send(draft);
      const news = typeof words === "string" ? words : words(next.plan);
      const known = new Set([...draft.plan.messages.map(({ text }) => text), ...next.plan.brokenRules]);
      const warnings = next.plan.messages.filter(({ level, text }) => level !== "info" && !known.has(text));
      this.#past.push(this.current);
      this.#future = [];
      this.current = { ...next, news, warnings };
    });
  }

  /**
   * @param {() => Promise<void>} step
   * @returns {Promise<boolean>} whether it worked
   */
  #inTurn(step) {
    return (this.#queue = this.#queue.then(async () => {
      this.faults = [];
      await step().catch((fault) => (this.faults = faultMessages(fault)));
      this.#tell(undefined);
      return this.faults.length === 0;
    }));
  }

  /** @param {Work | undefined} work */
  #tell(work) {
    this.work = work;
    this.#followers.forEach((follower) => follower());
  }

  /** @param {string} jobId is deleted if it finds no plan */
  async #awaitPlan(jobId) {
    let status;
    do {
      await new Promise((resolve) => setTimeout(resolve, JOB_POLL_MILLIS));
      status = await this.#service.status(jobId);
    } while (!isFinal(status));
    if (status.solveSucceeded) return;
    this.#service.discard(jobId);
    const causes = faultsOf(status)
      .filter(({ level }) => level === "error")
      .map(({ text }) => text);
    throw new Refusal(causes.join("\n") || `${FINAL_TITLES[status.jobStatus]}. The plan is as it was.`);
  }
}
