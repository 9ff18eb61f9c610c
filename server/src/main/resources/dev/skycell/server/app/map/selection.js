// The card for what is selected on the map. It switches a tower, and edits what no file holds.

import { describe } from "../../drawing/hit.js";
import { button, byId, make, refill } from "../dom.js";
import { edit } from "../model/history.js";
import { changeItem, indexOfItem, nameKey, removeItem, removeTypedBase } from "../model/items.js";
import { entriesOf } from "../model/layers.js";
import { switchTower, valuesOf } from "../model/settings.js";
import { isReading, state, update, watch } from "../model/state.js";

/** @import {Hit} from "../../drawing/hit.js" */
/** @import {Scene} from "../../drawing/scene.js" */
/** @import {Layer} from "../model/layers.js" */

/** @type {Partial<Record<Hit["kind"], {layer: Layer, numbers: Record<string, string>}>>} */
const EDITABLE = {
  place: { layer: "users", numbers: { count: "People" } },
  station: { layer: "stations", numbers: { z: "Height, m", bandwidthMhz: "Bandwidth, MHz" } },
  base: { layer: "bases", numbers: {} },
  zone: { layer: "no-fly", numbers: { ceiling: "Open below, m" } },
};

/** @param {Hit["item"]} item */
const nameOf = (item) => ("id" in item ? item.id.replace(/#\d+$/, "") : (item.name ?? ""));

/** @type {(scene: Scene, kind: Hit["kind"], name: string) => Hit | null} */
function find({ places, drawing: { drones, stations, bases, masts, zones } }, kind, name) {
  const lists = { place: places, drone: drones, station: stations, base: bases, mast: masts };
  const items = kind === "zone" ? zones : lists[kind];
  const index = items.findIndex((item) => nameOf(item) === name);
  return index < 0 ? null : /** @type {Hit} */ ({ kind, index, item: items[index] });
}

/**
 * Returns a base's index among those of the setting, which come last. It is negative for any other.
 *
 * @param {Hit} hit
 */
function typedBaseIndex({ kind, index }) {
  if (kind !== "base" || !state.scene) return -1;
  return index - state.scene.drawing.bases.length + valuesOf(state.project, "base").length;
}

/** The card is built once for each selection, so that an edit never takes a control from the hand. */
class Card {
  #title = make("h2");
  /** @type {(() => void)[]} */
  #refreshers = [];

  /** @param {Hit} hit */
  constructor(hit) {
    this.hit = hit;
    this.name = nameOf(hit.item);
    const { layer, numbers = {} } = EDITABLE[hit.kind] ?? {};
    const own = layer && indexOfItem(state.project, layer, this.name) >= 0 ? layer : null;
    const inputs = own
      ? [
          this.#input(own, nameKey(own), "Name", "text"),
          ...Object.entries(numbers).map(([key, text]) => this.#input(own, key, text, "number")),
        ]
      : [];
    const typed = typedBaseIndex(hit);
    const remove = () => {
      edit((draft) =>
        own ? removeItem(draft, own, this.name) : removeTypedBase(draft, typedBaseIndex(this.hit)),
      );
      close();
    };
    refill(
      byId("selection"),
      this.#title,
      ...inputs,
      make(
        "div",
        { className: "buttons" },
        hit.kind === "station" && this.#switch(),
        (own || typed >= 0) && button("Remove", remove),
        button("Close", close),
      ),
    );
  }

  refresh() {
    if (state.scene) this.#title.textContent = describe(state.scene, this.hit);
    this.#refreshers.forEach((refresh) => refresh());
  }

  #switch() {
    const isOff = () => valuesOf(state.project, "without-station").includes(this.name);
    const made = button("", () => edit((draft) => switchTower(draft, this.name, isOff())));
    this.#refreshers.push(() => (made.textContent = isOff() ? "Switch on" : "Switch off"));
    return made;
  }

  /** @type {(layer: Layer, key: string, text: string, type: "text" | "number") => HTMLElement} */
  #input(layer, key, text, type) {
    const input = make("input", {
      type,
      name: key,
      min: "0",
      step: "any",
      required: type === "text",
    });
    const item = () =>
      /** @type {Record<string, any> | undefined} */ (
        entriesOf(state.project, layer)[indexOfItem(state.project, layer, this.name)]
      );
    this.#refreshers.push(() => {
      if (input !== document.activeElement) input.value = item()?.[key] ?? "";
    });
    input.onchange = () => {
      const { name } = this;
      const typed = input.value.trim();
      const taken =
        type === "text" && typed !== name && indexOfItem(state.project, layer, typed) >= 0;
      input.setCustomValidity(taken ? "Another has this name." : "");
      if (!input.reportValidity() || !item()) return;
      if (type === "text") this.name = typed;
      const value = type === "text" ? typed : typed ? input.valueAsNumber : undefined;
      edit((draft) => changeItem(draft, layer, name, key, value));
    };
    return make("label", { className: "pair" }, text, input);
  }
}

function close() {
  update({ selected: null });
  byId("map").focus({ preventScroll: true });
}

export function showSelection() {
  /** @type {Card | null} */
  let card = null;
  watch(["selected"], () => {
    const { selected } = state;
    byId("selection").hidden = !selected;
    if (selected !== card?.hit) card = selected && new Card(selected);
    card?.refresh();
  });
  watch(["scene", "previewStamp"], () => {
    if (!card || isReading()) return;
    const hit = state.scene && find(state.scene, card.hit.kind, card.name);
    if (hit) card.hit = hit;
    update({ selected: hit });
  });
}
