// The Site tab: what each layer holds, how its files were read, and every notice.

import { whole } from "../../drawing/numbers.js";
import { button, byId, hint, make, option, refill } from "../dom.js";
import { placeFile } from "../model/files.js";
import { edit } from "../model/history.js";
import { removeTypedBase } from "../model/items.js";
import { headcount } from "../model/jobs.js";
import { clearLayer, entriesOf, isFile, LAYERS, removeEntry } from "../model/layers.js";
import { switchTower, valuesOf } from "../model/settings.js";
import { isReading, state, watch } from "../model/state.js";
import { listViews } from "./columns.js";
import { pickFiles } from "./drop.js";
import { noticeViews } from "./notices.js";
import { labelOf } from "./words.js";

/** @import {Drawing} from "../../drawing/types.js" */
/** @import {Layer} from "../model/layers.js" */
/** @import {Project} from "../types.js" */

const MOST_LISTED = 100;

/** @type {Record<Layer, string>} */
const WHEN_EMPTY = {
  users: "A spreadsheet, a GIS file or a population raster.",
  stations: "They feed the drones, unless those have their own backhaul.",
  bases: "Optional. Routes and missions start from one.",
  "no-fly": "Optional. Zones where drones may not fly.",
  terrain: "Optional. Without it, the ground is flat.",
};

export function showSite() {
  watch(["stamp", "previewStamp", "uploading"], () => {
    byId("site").ariaBusy = String(isReading());
  });
  watch(["preview"], () => {
    const notices = state.preview?.notices ?? [];
    const grave = notices.filter(({ severity }) => severity !== "note");
    const notes = notices.filter(({ severity }) => severity === "note");
    refill(byId("faults"), ...noticeViews(grave));
    refill(byId("notes"), ...noticeViews(notes));
    byId("fault-count").textContent = grave.length ? String(grave.length) : "";
  });
  watch(["unplaced"], () => refill(byId("unplaced"), ...state.unplaced.map(unplacedView)));
  watch(["project", "preview"], () => refill(byId("layers"), ...LAYERS.map(layerView)));
}

/** @param {string} name */
function unplacedView(name) {
  return make(
    "div",
    { className: "notice warning" },
    make("p", {}, "What does ", make("b", {}, name), " hold?"),
    make(
      "div",
      { className: "buttons" },
      ...LAYERS.map((layer) => button(labelOf(layer), () => placeFile(name, layer))),
      button("Leave it out", () => placeFile(name, null)),
    ),
  );
}

/** @param {Layer} layer */
function layerView(layer) {
  const drawing = state.preview?.drawing;
  const rows = rowsOf(layer);
  const add = button("Add a file", () => pickFiles(layer), "link");
  Object.assign(add.dataset, { key: `add ${layer}`, setting: layer });
  add.ariaLabel = `Add a file of ${labelOf(layer).toLowerCase()}`;
  const count = rows.length > 0 && drawing && make("span", {}, countOf(layer, drawing));
  const list = state.preview?.lists.find(({ role }) => role === layer);
  return make(
    "section",
    { className: "layer", id: `layer-${layer}` },
    make("header", {}, make("h2", {}, labelOf(layer)), count, add),
    ...(rows.length ? rows : [hint(WHEN_EMPTY[layer])]),
    ...(list && rows.length ? listViews(list) : []),
    layer === "stations" && drawing && towerSwitches(drawing),
  );
}

/** @type {(layer: Layer, drawing: Drawing) => string} */
function countOf(layer, drawing) {
  const { stations, bases, zones, relief } = drawing;
  const off = stations.filter((station) => station.off).length;
  return {
    users: () => whole(headcount(drawing).people),
    stations: () => whole(stations.length) + (off ? `, ${off} off` : ""),
    bases: () => whole(bases.length),
    "no-fly": () => `${whole(zones.length)} at the site`,
    terrain: () => (relief ? "" : "not shown"),
  }[layer]();
}

/** @param {Layer} layer */
function rowsOf(layer) {
  const entries = entriesOf(state.project, layer);
  const rows = entries.flatMap((entry, i) => {
    /** @param {Project} draft */
    const remove = (draft) => removeEntry(draft, layer, i);
    if (isFile(entry)) return [row(entry, remove, layerChoice(entry, layer, remove))];
    return layer === "no-fly" ? [row(String(entry.name ?? "A zone"), remove)] : [];
  });
  if (rows.length < entries.length) {
    const places = `${whole(entries.length)} ${entries.length === 1 ? "place" : "places"}`;
    rows.push(row(`${places} on the map`, (draft) => clearLayer(draft, layer)));
  }
  const typed = layer === "bases" ? valuesOf(state.project, "base") : [];
  return [...rows, ...typed.map((at, i) => row(at, (draft) => removeTypedBase(draft, i)))];
}

/** @type {(text: string, remove: (draft: Project) => void, more?: HTMLElement) => HTMLElement} */
function row(text, remove, more) {
  const cross = button("×", () => edit(remove), "icon");
  cross.ariaLabel = cross.title = cross.dataset.key = `Remove ${text}`;
  return make("div", { className: "row" }, make("span", {}, text), more, cross);
}

/**
 * Lets a file be moved, when it was taken for the wrong thing.
 *
 * @type {(name: string, layer: Layer, remove: (draft: Project) => void) => HTMLElement}
 */
function layerChoice(name, layer, remove) {
  const choice = make(
    "select",
    { value: layer, "aria-label": `What ${name} holds`, "data-key": `holds ${name}` },
    ...LAYERS.map((each) => option(each, labelOf(each))),
  );
  choice.onchange = () => placeFile(name, /** @type {Layer} */ (choice.value), remove);
  return choice;
}

/** @param {Drawing} drawing */
function towerSwitches({ stations }) {
  const down = valuesOf(state.project, "without-station");
  const switches = stations
    .toSorted((a, b) => a.id.localeCompare(b.id, "en", { numeric: true }))
    .slice(0, MOST_LISTED)
    .map(({ id }) => {
      const box = make("input", { type: "checkbox", checked: !down.includes(id) });
      box.dataset.key = `tower ${id}`;
      box.onchange = () => edit((draft) => switchTower(draft, id, box.checked));
      return make("label", { className: "switch" }, box, id);
    });
  return (
    switches.length > 0 &&
    make(
      "details",
      { "data-key": "towers" },
      make("summary", { "data-key": "towers' heading" }, "Switch towers on and off"),
      ...switches,
      stations.length > MOST_LISTED && hint("Select the others on the map."),
    )
  );
}
