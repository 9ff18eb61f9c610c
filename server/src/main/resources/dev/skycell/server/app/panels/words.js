// What the page calls things. A setting that is not listed here goes by its own name.

import { figure } from "../../drawing/numbers.js";

/** @import {Plan, Setting} from "../types.js" */

/** @type {Record<string, string>} */
const LABELS = {
  users: "People",
  stations: "Towers",
  "no-fly": "Airspace",
  when: "Snapshot",
  tiers: "Rates",
  bandwidth: "Towers' bandwidth",
  "own-backhaul-drones": "Drones with their own backhaul",
  "without-station": "Towers that are off",
  "uav-power": "Drone's power",
  exponent: "Path-loss exponent",
  "max-bits-per-hz": "Most bits per hertz",
  "min-snr": "Least signal over noise",
  "max-loss": "Most loss",
  access: "Access band",
  drones: "Most drones",
  cover: "Share of people",

  range: "Range from a base",
  crs: "Coordinate system",
  column: "Columns",
  at: "Fixed position",
};

/** @type {Record<string, string>} */
const UNITS = {
  METRES: "m",
  "MIN:MAX": "m",
  MBPS: "Mbps",
  "MBPS,...": "Mbps",
  MHZ: "MHz",
  GHZ: "GHz",
  DB: "dB",
  DBM: "dBm",
  "DBM/HZ": "dBm/Hz",
  "M/S": "m/s",
  SECONDS: "s",
};

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} name a setting's */
export const labelOf = (name) => LABELS[name] ?? capitalised(name.replaceAll("-", " "));

/** @param {Setting} setting */
export const unitOf = ({ unit }) => UNITS[unit] ?? "";

/** @param {number} gap a fraction, which is rounded up so that no plan seems better than it is */
export const percent = (gap) => `${figure(Math.ceil(Number((1e4 * gap).toPrecision(10))) / 100)}%`;

/** @param {number} change */
export const signed = (change) => {
  const size = Number(Math.abs(change).toFixed(4));
  return size === 0 ? "same" : `${change > 0 ? "+" : "−"}${figure(size)}`;
};

/** @param {Plan} plan at a fixed position, only whom to serve was searched for */
export const isProvedBest = ({ status, run }) => status === "optimal" && run.search === "global";

/**
 * Says in a few words how good the server says that a plan is.
 *
 * @param {Plan} plan
 */
export function verdictOf(plan) {
  const { status, gap, cover, run } = plan;
  if (cover?.shortfall) return "Share not reached";
  if (cover) return cover.drones === cover.atLeast ? "Proved fewest" : "Not proved fewest";
  if (isProvedBest(plan)) return "Proved best";
  if (run.search === "at") return "At a fixed position";
  if (status === "heuristic" || gap === null) return "No bound";
  return `Within ${percent(gap)} of the bound`;
}
