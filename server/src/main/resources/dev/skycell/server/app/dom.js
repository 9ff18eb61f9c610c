// Makes and finds elements. Strings always become text, and never markup.

/** @typedef {Node | string | null | undefined | false} Child */

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * Makes an element. A name with a dash is an attribute, and any other a property.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]> & {[attribute: `${string}-${string}`]: string}} [properties]
 * @param {Child[]} children
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  element.append(...present(children));
  for (const [name, value] of Object.entries(properties ?? {})) {
    if (name.includes("-")) element.setAttribute(name, String(value));
    else Object.assign(element, { [name]: value });
  }
  return element;
}

/** @type {(text: string, onclick: () => void, className?: string) => HTMLButtonElement} */
export const button = (text, onclick, className = "") =>
  make("button", { type: "button", className, onclick, "data-key": text }, text);

/** @type {(value: string, text?: string) => HTMLOptionElement} */
export const option = (value, text = value) => make("option", { value }, text);

/** @type {(text: Child) => HTMLElement} */
export const hint = (text) => make("p", { className: "hint" }, text);

/**
 * Makes a table whose first row and first column are headings.
 *
 * @param {string[]} headings
 * @param {string[][]} rows
 */
export function table(headings, rows) {
  const head = headings.map((text) => make(text ? "th" : "td", {}, text));
  const body = rows.map(([name, ...cells]) =>
    make(
      "tr",
      {},
      make("th", { scope: "row" }, name),
      ...cells.map((text) => make("td", {}, text)),
    ),
  );
  return make("table", {}, make("thead", {}, make("tr", {}, ...head)), make("tbody", {}, ...body));
}

/** @param {string} id of an element that the page has */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/**
 * Replaces what an element holds. Whatever has the `data-key` of an old element takes over its
 * focus, and whether it is unfolded.
 *
 * @param {HTMLElement} holder
 * @param {Child[]} children
 */
export function refill(holder, ...children) {
  const keyed = () => /** @type {HTMLElement[]} */ ([...holder.querySelectorAll("[data-key]")]);
  const focused = keyed().find((element) => element === document.activeElement);
  const unfolded = keyed()
    .filter((element) => element.hasAttribute("open"))
    .map((element) => element.dataset.key);
  holder.replaceChildren(...present(children));
  for (const element of keyed()) {
    if (unfolded.includes(element.dataset.key)) element.setAttribute("open", "");
    if (element.dataset.key === focused?.dataset.key) element.focus({ preventScroll: true });
  }
}

/** @param {Event} event */
export const isTyping = ({ target }) =>
  target instanceof HTMLElement && target.matches("input:not([type=checkbox]), textarea");
