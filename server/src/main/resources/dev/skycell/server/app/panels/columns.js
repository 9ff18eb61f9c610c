// Which columns and which snapshot of a list were read, with the means to choose others.

import { make, option } from "../dom.js";
import { edit } from "../model/history.js";
import { columnOf, setColumn, setValues, textOf } from "../model/settings.js";
import { state } from "../model/state.js";
import { capitalised } from "./words.js";

/** @import {List} from "../types.js" */

/** @type {Record<string, string>} */
const FIELDS = {
  id: "Name",
  lat: "Latitude",
  lon: "Longitude",
  latlon: "Lat, lon in one",
  lonlat: "Lon, lat in one",
  wkt: "Geometry (WKT)",
  x: "X or easting",
  y: "Y or northing",
  z: "Height",
};

/** @param {string} field */
const nameOf = (field) => FIELDS[field] ?? capitalised(field);

/** @param {List} list */
export function listViews(list) {
  const used = Object.values(list.columns);
  const columns = make(
    "details",
    // A list that could not be read is the one to mend.
    { open: used.length === 0, "data-key": `columns ${list.role}` },
    make(
      "summary",
      { "data-key": `columns' heading ${list.role}` },
      "Columns",
      make("small", {}, ` ${used.join(", ") || "none chosen"}`),
    ),
    ...list.fields.map((field) => columnChoice(list, field)),
  );
  return [list.headers.length > 0 && columns, list.snapshots.length > 0 && snapshotChoice(list)];
}

/** @type {(text: string, control: HTMLElement) => HTMLElement} */
const labelled = (text, control) => make("label", { className: "pair" }, text, control);

/** @type {(list: List, field: string) => HTMLElement} */
function columnChoice({ role, headers, columns }, field) {
  const chosen = columnOf(state.project, role, field);
  const found = columns[field] ? `${columns[field]} (found)` : "None found";
  const values = [null, "", ...new Set([...headers, chosen ?? ""].filter(Boolean))];
  const choice = make(
    "select",
    { name: `${role}.${field}`, "data-key": `${role}.${field}` },
    option("", chosen === null ? found : "Find it"),
    option("", "Leave it out"),
    ...values.slice(2).map((header) => option(String(header))),
  );
  choice.selectedIndex = values.indexOf(chosen);
  // An error's link to the columns leads to a list that could not be read.
  if (Object.keys(columns).length === 0) choice.dataset.setting = "column";
  choice.onchange = () =>
    edit((draft) => setColumn(draft, role, field, values[choice.selectedIndex]));
  return labelled(nameOf(field), choice);
}

/** @param {List} list */
function snapshotChoice({ role, snapshots, snapshot }) {
  const when = textOf(state.project, "when");
  const choice = make(
    "select",
    { name: `${role}.when`, "data-key": `snapshot ${role}`, "data-setting": "when" },
    option("", "Choose one"),
    ...snapshots.map((time) => option(time)),
    option("all", "All rows together"),
  );
  choice.value = when === "all" ? when : (snapshot ?? "");
  choice.onchange = () => edit((draft) => setValues(draft, "when", [choice.value].filter(Boolean)));
  return labelled("Snapshot", choice);
}
