// Reads and writes a project's settings as text, wherever the project keeps each.

import { offered } from "./state.js";

/** @import {Project, Setting} from "../types.js" */

/** Returns the server's settings, and the solver as one more. */
export function allSettings() {
  /** @type {Setting} */
  const solver = {
    name: "solver",
    option: "solver",
    key: [],
    kind: "choice",
    repeats: false,
    unit: "",
    choices: offered.solvers,
    default: offered.defaultSolver,
    help: "The backend that decides whom to serve, and at which rate.",
  };
  return [...offered.settings, solver];
}

/** @param {string} name */
export const settingNamed = (name) =>
  /** @type {Setting} */ (allSettings().find((setting) => setting.name === name));

/** @param {Setting} setting */
export const namesFiles = ({ kind }) => kind === "file" || kind === "files";

/** @param {any} value from a scenario, which is written as it would be typed */
function typed(value) {
  if (typeof value !== "object" || Array.isArray(value)) return String(value);
  if ("min" in value || "max" in value) return `${value.min ?? ""}:${value.max ?? ""}`;
  if ("xMin" in value) return [value.xMin, value.xMax, value.yMin, value.yMax].join();
  if ("west" in value) return [value.west, value.east, value.south, value.north].join();
  return "custom";
}

/**
 * Returns a setting's values: none if it is not given, and several only if it repeats.
 *
 * @type {(project: Project, name: string) => string[]}
 */
export function valuesOf(project, name) {
  const { option, key } = settingNamed(name);
  const given = option ? project.options[option] : project.settings[name];
  if (given !== undefined) return [given].flat().map(String);
  const stated = key.length ? key.reduce((within, each) => within?.[each], project.scenario) : null;
  return stated === undefined || stated === null ? [] : [typed(stated)];
}

/** @type {(project: Project, name: string) => string} */
export const textOf = (project, name) => valuesOf(project, name).join("\n");

/**
 * Gives a setting its values. With none it goes back to its default, whatever the scenario said.
 *
 * @type {(draft: Project, name: string, values: string[]) => void}
 */
export function setValues(draft, name, values) {
  const { option, key, repeats } = settingNamed(name);
  const holder = option ? draft.options : draft.settings;
  if (values.length) {
    holder[option ?? name] = repeats ? values : values[0];
  } else {
    delete holder[option ?? name];
    removeKey(draft.scenario, key);
  }
}

/** @type {(within: Record<string, any>, keys: string[]) => void} */
function removeKey(within, [first, ...rest]) {
  const inner = within[first];
  if (!rest.length) {
    delete within[first];
  } else if (typeof inner === "object" && inner !== null) {
    removeKey(inner, rest);
    if (Object.keys(inner).length === 0) delete within[first];
  }
}

/**
 * Returns the header that was chosen for a list's field: empty to leave the field out, and null if
 * the choice is the server's.
 *
 * @type {(project: Project, role: string, field: string) => string | null}
 */
export function columnOf(project, role, field) {
  const start = `${role}.${field}=`;
  const pair = valuesOf(project, "column").findLast((each) => each.startsWith(start));
  return pair?.slice(start.length) ?? null;
}

/** @type {(draft: Project, role: string, field: string, header: string | null) => void} */
export function setColumn(draft, role, field, header) {
  const start = `${role}.${field}=`;
  const others = valuesOf(draft, "column").filter((pair) => !pair.startsWith(start));
  setValues(draft, "column", header === null ? others : [...others, start + header]);
}

/** @type {(draft: Project, id: string, on: boolean) => void} */
export function switchTower(draft, id, on) {
  const others = valuesOf(draft, "without-station").filter((each) => each !== id);
  setValues(draft, "without-station", on ? others : [...others, id]);
}
