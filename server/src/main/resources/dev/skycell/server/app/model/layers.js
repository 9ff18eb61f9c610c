// The five things that a site is made of. Each holds files, or items that the scenario spells out.

import { setValues, settingNamed, valuesOf } from "./settings.js";

/** @import {Project} from "../types.js" */

/** @typedef {"users" | "stations" | "bases" | "no-fly" | "terrain"} Layer Its setting's name. */
/** @typedef {string | Record<string, any>} Entry A file's name, or an item. */

/** @type {Record<string, Layer>} The layer for each kind of file that the server tells apart. */
export const LAYER_OF_KIND = {
  people: "users",
  towers: "stations",
  bases: "bases",
  zones: "no-fly",
  terrain: "terrain",
};

export const LAYERS = Object.values(LAYER_OF_KIND);

/** @type {(entry: Entry) => entry is string} */
export const isFile = (entry) => typeof entry === "string";

/**
 * Whether a layer takes several files, and items beside them. The others take one file, or items.
 *
 * @param {Layer} layer
 */
export const takesSeveral = (layer) => settingNamed(layer).repeats;

/** @type {(project: Project, layer: Layer) => Entry[]} */
export function entriesOf({ scenario, settings }, layer) {
  const stated = scenario[settingNamed(layer).key[0]];
  return [settings[layer] ?? stated?.file ?? stated ?? []].flat();
}

/** @type {(project: Project, layer: Layer) => string[]} */
export const filesOf = (project, layer) => entriesOf(project, layer).filter(isFile);

/**
 * Files alone are kept as settings, so that the equivalent command can name them with flags.
 *
 * @type {(draft: Project, layer: Layer, entries: Entry[]) => void}
 */
export function setEntries(draft, layer, entries) {
  const [key] = settingNamed(layer).key;
  const stated = draft.scenario[key];
  setValues(draft, layer, []);
  if (entries.length && stated?.file) draft.scenario[key] = { ...stated, file: entries };
  else if (entries.every(isFile)) setValues(draft, layer, entries);
  else draft.scenario[key] = entries;
}

/** @type {(draft: Project, layer: Layer, name: string) => void} */
export function addFile(draft, layer, name) {
  const entries = entriesOf(draft, layer);
  if (entries.includes(name)) return;
  if (!takesSeveral(layer) && entries.length) {
    // A tower that is down stays down in a newer list.
    const down = valuesOf(draft, "without-station");
    clearLayer(draft, layer);
    setValues(draft, "without-station", down);
  }
  setEntries(draft, layer, [...entriesOf(draft, layer), name]);
}

/**
 * Empties a layer, and drops the choices that made sense only for what it held.
 *
 * @type {(draft: Project, layer: Layer) => void}
 */
export function clearLayer(draft, layer) {
  setEntries(draft, layer, []);
  const columns = valuesOf(draft, "column").filter((pair) => !pair.startsWith(`${layer}.`));
  setValues(draft, "column", columns);
  if (layer === "stations") setValues(draft, "without-station", []);
}

/** @type {(draft: Project, layer: Layer, index: number) => void} */
export function removeEntry(draft, layer, index) {
  const rest = entriesOf(draft, layer).filter((_, i) => i !== index);
  if (rest.length) setEntries(draft, layer, rest);
  else clearLayer(draft, layer);
}
