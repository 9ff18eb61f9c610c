// People, towers, bases and zones that are placed by hand.

import { entriesOf, isFile, removeEntry, setEntries } from "./layers.js";
import { setValues, switchTower, valuesOf } from "./settings.js";

/** @import {Position, Project} from "../types.js" */
/** @import {Entry, Layer} from "./layers.js" */

/** @param {Layer} layer */
export const nameKey = (layer) => (layer === "no-fly" ? "name" : "id");

/** @type {(project: Project, layer: Layer) => (string | null)[]} */
const namesOf = (project, layer) =>
  entriesOf(project, layer).map((entry) =>
    isFile(entry) ? null : String(entry[nameKey(layer)] ?? ""),
  );

/**
 * Returns the index of the item that the map shows under a name, or -1 if a file holds it.
 *
 * @type {(project: Project, layer: Layer, name: string) => number}
 */
export function indexOfItem(project, layer, name) {
  const names = namesOf(project, layer);
  if (names.includes(name)) return names.indexOf(name);
  // The server names an item that has no id after its place in the list, as in u12.
  const index = Number(/\d+$/.exec(name)?.[0]) - 1;
  return layer !== "no-fly" && names[index] === "" ? index : -1;
}

/** @type {(draft: Project, layer: Layer, stem: string, item: object) => void} */
export function addItem(draft, layer, stem, item) {
  const taken = new Set(namesOf(draft, layer));
  let number = 1;
  while (taken.has(`${stem}-${number}`)) number++;
  const named = { [nameKey(layer)]: `${stem}-${number}`, ...item };
  setEntries(draft, layer, [...entriesOf(draft, layer), named]);
}

/**
 * A base is kept as a setting, which a command can give with a flag. But there two small numbers
 * could be taken for degrees, so one in metres goes in the scenario if it can. So does one that
 * joins bases there, since the setting would replace them.
 *
 * @type {(draft: Project, at: Position) => void}
 */
export function addBase(draft, at) {
  const entries = entriesOf(draft, "bases");
  if (!entries.some(isFile) && ("x" in at || entries.length > 0)) {
    addItem(draft, "bases", "base", at);
  } else {
    setEntries(draft, "bases", entries);
    const pair = "lat" in at ? [at.lat, at.lon] : [at.x, at.y];
    setValues(draft, "base", [...valuesOf(draft, "base"), pair.join()]);
  }
}

/** @type {(draft: Project, index: number) => void} */
export function removeTypedBase(draft, index) {
  setValues(draft, "base", valuesOf(draft, "base").toSpliced(index, 1));
}

/** @type {(draft: Project, corners: Position[]) => void} */
export function addZone(draft, corners) {
  const polygon = corners.map((at) => ("lat" in at ? [at.lon, at.lat] : [at.x, at.y]));
  addItem(draft, "no-fly", "zone", { polygon });
}

/**
 * Sets one key of an item, or with no value removes it.
 *
 * @type {(draft: Project, layer: Layer, name: string, key: string, value?: string | number) => void}
 */
export function changeItem(draft, layer, name, key, value) {
  const item = /** @type {Exclude<Entry, string>} */ (
    entriesOf(draft, layer)[indexOfItem(draft, layer, name)]
  );
  if (value === undefined) delete item[key];
  else item[key] = value;
  if (layer === "stations" && key === "id" && valuesOf(draft, "without-station").includes(name)) {
    switchTower(draft, name, true);
    switchTower(draft, String(value), false);
  }
}

/** @type {(draft: Project, layer: Layer, name: string) => void} */
export function removeItem(draft, layer, name) {
  removeEntry(draft, layer, indexOfItem(draft, layer, name));
  if (layer === "stations") switchTower(draft, name, true);
}
