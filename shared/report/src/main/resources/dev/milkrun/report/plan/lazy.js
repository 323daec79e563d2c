"use strict";
// Putting off the parts of a long page until they come near the screen, or are about to be printed.

class LazyParts {
  /** @type {Map<Element, () => void>} */
  #pending = new Map();
  #observer;

  /** @param {Element | null} scroller null is the window */
  constructor(scroller) {
    this.#observer = new IntersectionObserver(
      (entries) => entries.filter((entry) => entry.isIntersecting).forEach((entry) => this.build(entry.target)),
      { root: scroller, rootMargin: "400px" },
    );
    addEventListener("beforeprint", () => {
      [...this.#pending.keys()].filter((part) => !part.closest("[hidden]")).forEach((part) => this.build(part));
    });
  }

  /**
   * @param {Element} part
   * @param {() => void} builder
   */
  add(part, builder) {
    this.#pending.set(part, builder);
    this.#observer.observe(part);
  }

  clear() {
    this.#pending.clear();
    this.#observer.disconnect();
  }

  /** @param {Element} part */
  build(part) {
    this.#pending.get(part)?.();
    this.#pending.delete(part);
    this.#observer.unobserve(part);
  }
}
