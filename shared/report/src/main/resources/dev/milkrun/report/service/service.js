"use strict";
// The HTTP API. Paths are relative, so the page works wherever the service is mounted.

/**
 * @typedef {{
 *   jobStatus: string, messages?: {type: string, description: string}[], progress?: {message: string, percent?: number},
 *   solveSucceeded?: boolean, files?: string[]
 * }} JobStatus
 */

/**
 * @typedef {Record<string, string>} RequestParameters those that go beside a file; an empty one counts as absent
 * @typedef {{header: string, field: string, certain: boolean, doubt?: string, cells: string[]}} SheetColumn
 * @typedef {{name: string, sheets: string[], rowCount: number, columns: SheetColumn[], fields: string[]}} SheetPreview
 * @typedef {{needsFleet: boolean, hasAddresses: boolean, orders?: SheetPreview, warnings: string[]}} Preview
 */

/**
 * @typedef {{
 *   date: string, starts: string, replannedAt?: string, ordersPlanned: number, orders: number, routes: number,
 *   distance: number, distanceUnit: string, cost: number
 * }} PlanSummary
 * @typedef {{jobId: string, name: string, status: string, submitted: string, solved?: boolean, plan?: PlanSummary, versionOf?: string}} Job
 * @typedef {{jobId?: string, expires?: string, links: {route: string, url: string}[]}} DriverLinks `jobId` is the version that they show
 */

const JOBS = "arcgis/rest/services/World/VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem/jobs";
/** The data has no "<" of its own. */
const PLAN_IN_REPORT = /id="plan" type="application\/json">([^<]*)/;
const TOKEN_CODES = [498, 499];

/** The service said no, and asking again would not help. */
class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string[]} [details] each fault, when there are several
   */
  constructor(message, details = []) {
    super(message);
    this.details = details;
  }
}

class Service {
  #signIn;
  #maxRequestBytes = Infinity;

  /** @param {SignIn} signIn */
  constructor(signIn) {
    this.#signIn = signIn;
  }

  /** Learns what the service wants, and asks for a token if it wants one. */
  async connect() {
    const info = await this.#call("arcgis/rest/info");
    this.#maxRequestBytes = info.maxRequestBytes ?? Infinity;
    if (info.authInfo.isTokenBasedSecurity && !this.#signIn.token) await this.#signIn.ask();
  }

  /**
   * How the file is read. No job is made.
   *
   * @param {File} file
   * @param {RequestParameters} parameters
   * @param {AbortSignal} [signal]
   * @returns {Promise<Preview>}
   */
  preview(file, parameters, signal) {
    return this.#send("upload/preview", file, parameters, signal);
  }

  /**
   * @param {File} file
   * @param {RequestParameters} parameters
   * @param {AbortSignal} signal
   * @returns {Promise<string>} the job's id
   */
  async submit(file, parameters, signal) {
    return (await this.#send("upload", file, parameters, signal)).jobId;
  }

  /**
   * @param {string} path
   * @param {File} file
   * @param {RequestParameters} parameters
   * @param {AbortSignal} [signal]
   */
  async #send(path, file, parameters, signal) {
    const given = Object.entries(parameters).filter(([, value]) => value);
    const query = new URLSearchParams([["name", file.name], ...given]);
    const fits = file.size <= this.#maxRequestBytes;
    if (!fits) query.set("jobId", await this.#putInStorage(file, signal));
    // Not to be aborted: a job might have begun, and only its id can cancel it.
    const body = fits ? new Blob([file], { type: "application/octet-stream" }) : null;
    return this.#call(`${path}?${query}`, { method: "POST", body });
  }

  /**
   * @param {File} file
   * @param {AbortSignal} [signal]
   * @returns {Promise<string>} the id of the job to be
   */
  async #putInStorage(file, signal) {
    const { jobId, url } = await this.#call("upload/link", { method: "POST" });
    const stored = await fetch(url, { method: "PUT", body: new Blob([file]), signal });
    if (!stored.ok) throw new Refusal(`The file could not be stored (HTTP ${stored.status}).`);
    return jobId;
  }

  /**
   * @param {string} jobId
   * @returns {Promise<JobStatus>}
   */
  status(jobId) {
    return this.#call(`${JOBS}/${jobId}`);
  }

  /**
   * @param {string} jobId
   * @returns {Promise<Job>}
   */
  job(jobId) {
    return this.#call(`jobs/${jobId}`);
  }

  /**
   * @param {string} after the page before's `next`
   * @returns {Promise<{jobs: Job[], next?: string}>}
   */
  jobs(after) {
    return this.#call(`jobs?${new URLSearchParams({ limit: "10", after })}`);
  }

  /** @returns {Promise<{regions: {name: string}[]}>} */
  regions() {
    return this.#call("regions.json");
  }

  /**
   * A job's plan, out of its report.
   *
   * @param {string} jobId
   * @returns {Promise<Plan>}
   */
  async plan(jobId) {
    const report = await (await this.#fetch(`jobs/${jobId}/files/report.html`)).text();
    return JSON.parse(PLAN_IN_REPORT.exec(report)?.[1] ?? "");
  }

  /**
   * One of a job's parameters, as it was sent.
   *
   * @param {string} jobId
   * @param {string} name
   */
  async input(jobId, name) {
    return (await this.#call(`${JOBS}/${jobId}/inputs/${name}`)).value;
  }

  /**
   * @param {"edits" | "edits/preview"} path the first gives a job's id, and the second a plan
   * @param {string} jobId whose plan is edited
   * @param {string} now
   * @param {object} edits
   */
  edit(path, jobId, now, edits) {
    const query = new URLSearchParams({ from_job: jobId, now });
    return this.#call(`${path}?${query}`, { method: "POST", body: JSON.stringify(edits) });
  }

  /**
   * @param {"GET" | "POST"} method the second has the links show this job's plan
   * @param {string} jobId
   * @returns {Promise<DriverLinks>}
   */
  driverLinks(method, jobId) {
    return this.#call(`jobs/${jobId}/links`, { method });
  }

  /** @param {string} jobId */
  revokeDriverLinks(jobId) {
    return this.#fetch(`jobs/${jobId}/links`, { method: "DELETE" });
  }

  /** @param {string} jobId */
  cancel(jobId) {
    return this.#call(`${JOBS}/${jobId}/cancel`, { method: "POST" });
  }

  /**
   * @param {string} jobId
   * @param {string} name of a JSON file
   */
  readFile(jobId, name) {
    return this.#call(`jobs/${jobId}/files/${name}`);
  }

  /**
   * Deletes a job that is of no more use. If that fails, it expires in time.
   *
   * @param {string} jobId
   */
  discard(jobId) {
    this.#fetch(`jobs/${jobId}`, { method: "DELETE" }).catch(() => undefined);
  }

  /**
   * A link to one of a job's files. With a token it is followed by a form, which keeps the token out of the address
   * bar, the history and whatever link is passed on.
   *
   * @param {string} jobId
   * @param {string} name
   * @param {string} label
   */
  fileLink(jobId, name, label) {
    const link = el("a", "", label);
    link.href = `${JOBS}/${jobId}/files/${encodeURIComponent(name)}`;
    link.target = name.endsWith(".html") ? "_blank" : "";
    link.onclick = (event) => {
      if (!this.#signIn.token) return;
      event.preventDefault();
      const token = Object.assign(el("input", ""), { type: "hidden", name: "token", value: this.#signIn.token });
      const form = Object.assign(el("form", "", token), { method: "post", action: link.href, target: link.target });
      document.body.appendChild(form).submit();
      form.remove();
    };
    return link;
  }

  /**
   * @param {string} path
   * @param {RequestInit} [request]
   */
  async #call(path, request) {
    return (await this.#fetch(path, request)).json();
  }

  /**
   * Asks for another token for as long as the service refuses this one, so the user need not start again.
   *
   * @param {string} path
   * @param {RequestInit} [request]
   */
  async #fetch(path, request) {
    for (;;) {
      const { token } = this.#signIn;
      const headers = new Headers(token ? { "X-Esri-Authorization": `Bearer ${token}` } : {});
      const response = await fetch(path, { ...request, headers, cache: "no-store" });
      // Only Esri's routes put an error in a reply that is OK.
      if (response.ok && !path.startsWith("arcgis")) return response;
      // A gateway's or a proxy's own refusal has no error in its body, and may not be JSON.
      const reply = await response
        .clone()
        .json()
        .catch(() => ({}));
      if (!response.ok && !reply.error) throw new Error(`The service answered HTTP ${response.status}.`);
      if (!reply.error) return response;
      const { code, message, details = [] } = reply.error;
      if (code === 429 || code >= 500) throw new Error([message, ...details].join("\n"));
      if (!TOKEN_CODES.includes(code)) throw new Refusal(message, details);
      await this.#signIn.ask();
    }
  }
}
