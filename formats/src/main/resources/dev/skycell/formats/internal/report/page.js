// What the parts of a report use to reach the page and each other.

/** @import * as D3 from "d3" */

/** D3 is published as a plain script, which the page has run by now. */
export const d3 = /** @type {typeof D3} */ (Reflect.get(globalThis, "d3"));

/** @param {string} id of an element that the page has */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Draws now, and again when the window changes size.
 *
 * @param {() => void} draw
 */
export function drawToFit(draw) {
  addEventListener("resize", draw);
  draw();
}

/**
 * A choice that the reader makes in one part of the page, and that other parts follow.
 *
 * @template Value
 */
export class Choice {
  /** @type {(() => void)[]} */
  #listeners = [];

  /** @param {Value} value */
  constructor(value) {
    this.value = value;
  }

  /** @param {Value} value */
  set(value) {
    this.value = value;
    this.#listeners.forEach((listener) => listener());
  }

  /** @param {() => void} listener */
  onChange(listener) {
    this.#listeners.push(listener);
  }
}

/**
 * Picks a drone out, or lets it go if it was picked.
 *
 * @type {(picked: Choice<number | null>, drone: number | null) => void}
 */
export const toggle = (picked, drone) => picked.set(drone === picked.value ? null : drone);
