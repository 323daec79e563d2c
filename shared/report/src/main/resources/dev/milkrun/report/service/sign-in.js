"use strict";
// The access token, which lasts as long as the browser's tab.

const TOKEN_KEY = "milkrun-token";

class SignIn {
  token = sessionStorage.getItem(TOKEN_KEY) ?? "";
  /** @type {Promise<void> | undefined} */
  #answer;

  /** Shows the form in place of the page until a token is given. Calls that wait together share one answer. */
  ask() {
    this.#answer ??= new Promise((resolve) => {
      const help = byId("token-help");
      help.className = this.token ? "bad" : "muted";
      help.textContent = this.token ? "That token was not accepted." : "Whoever runs this service can give you one.";
      this.#showForm(true);
      byId("sign-in").onsubmit = (event) => {
        event.preventDefault();
        this.token = inputById("token").value.trim();
        sessionStorage.setItem(TOKEN_KEY, this.token);
        this.#showForm(false);
        this.#answer = undefined;
        resolve();
      };
    });
    return this.#answer;
  }

  /** @param {boolean} shown */
  #showForm(shown) {
    byId("sign-in").hidden = !shown;
    byId("work").hidden = shown;
    inputById("token").value = "";
    if (shown) byId("token").focus();
  }
}
