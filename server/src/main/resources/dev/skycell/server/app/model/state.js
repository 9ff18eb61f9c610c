// All that the page knows. A value is replaced and never changed, so a watcher can tell what is new.

import { noticeOf } from "./api.js";

/** @import {Scene} from "../../drawing/scene.js" */
/** @import {Hit} from "../../drawing/hit.js" */

/** @import {Job, Notice, Preview, Probe, Progress, Project, Start} from "../types.js" */
/** @import {Kept} from "./jobs.js" */
/** @import {Move} from "./probe.js" */

/**
 * @typedef {object} State
 * @property {Project} project
 * @property {Project[]} past for undo, the latest last
 * @property {Project[]} future for redo, the next last
 * @property {number} overwrites the server's count of changes to its files
 * @property {string} stamp changes whenever the project or one of its files does
 * @property {string[]} unplaced uploads of which it is not known what they hold
 * @property {boolean} uploading
 * @property {Preview | null} preview
 * @property {string} previewStamp that of the project which the preview shows
 * @property {Job | null} job
 * @property {string} jobStamp that of the project which the job plans
 * @property {Project | null} jobProject
 * @property {Progress[]} trace the job's progress so far
 * @property {Kept | null} kept a plan to compare with
 * @property {Move | null} move
 * @property {Probe | null} probe what the server says of that
 * @property {Scene | null} scene what the map shows
 * @property {Hit | null} selected
 * @property {{onEarth: boolean, north: number, east: number, zoom: number} | null} camera
 * @property {string} fitStamp that of a project which the map is to show whole, once it is read
 * @property {string} tool
 * @property {string} tab
 * @property {Notice | null} message
 */

/** What the server offers, once it has been asked. */
export const offered = /** @type {Start} */ ({});

/** @type {State} */
export const state = {
  project: { scenario: {}, settings: {}, options: {} },
  past: [],
  future: [],
  overwrites: 0,
  stamp: "",
  unplaced: [],
  uploading: false,
  preview: null,
  previewStamp: "",
  job: null,
  jobStamp: "",
  jobProject: null,
  trace: [],
  kept: null,
  move: null,
  probe: null,
  scene: null,
  selected: null,
  camera: null,
  fitStamp: "",
  tool: "select",
  tab: "site",
  message: null,
};

/** @type {{keys: (keyof State)[], react: () => void}[]} */
const watchers = [];

/**
 * Calls a function now, and after each change to some parts of the state.
 *
 * @type {(keys: (keyof State)[], react: () => void) => void}
 */
export function watch(keys, react) {
  watchers.push({ keys, react });
  react();
}

/** @param {Partial<State>} changes */
export function update(changes) {
  const before = { ...state };
  Object.assign(state, changes);
  const woken = watchers.filter(({ keys }) => keys.some((key) => state[key] !== before[key]));
  for (const { react } of woken) react();
}

/**
 * Runs what the user asked for, and shows why if it fails.
 *
 * @param {() => Promise<unknown>} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    update({ message: noticeOf(error) });
  }
}

/** Whether the preview is yet to catch up with the project. */
export const isReading = () => state.uploading || state.previewStamp !== state.stamp;

export const isSearching = () => state.job?.state === "queued" || state.job?.state === "running";

/** Returns the job, unless the project has changed since it began. */
export const currentJob = () => (state.jobStamp === state.stamp ? state.job : null);
