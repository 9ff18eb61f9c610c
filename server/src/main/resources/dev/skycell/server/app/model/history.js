// Changes the project, with undo and redo.

import { ask, notice, Refusal } from "./api.js";
import { state, update } from "./state.js";

/** @import {Project, Upload} from "../types.js" */

const MOST_STEPS = 100;

/** @type {(project: Partial<Project>) => Project} */
export const complete = (project) => ({ scenario: {}, settings: {}, options: {}, ...project });

/** @param {Project} project */
export const isBlank = (project) =>
  Object.values(project).every((part) => Object.keys(part).length === 0);

/**
 * Returns a short text that stands for a project and its files: its length, and its FNV-1a hash.
 *
 * @type {(project: Project, overwrites?: number) => string}
 */
export function stampOf(project, overwrites = state.overwrites) {
  const text = JSON.stringify(project);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `${overwrites}:${text.length}:${hash}`;
}

/** @type {(project: Project, past: Project[], future: Project[]) => void} */
function show(project, past, future) {
  update({ project, past, future, stamp: stampOf(project), move: null });
}

/**
 * Makes one step that can be undone.
 *
 * @param {(draft: Project) => void} change gets a copy of the project
 */
export function edit(change) {
  const draft = structuredClone(state.project);
  change(draft);
  if (JSON.stringify(draft) === JSON.stringify(state.project)) return;
  show(draft, [...state.past, state.project].slice(-MOST_STEPS), []);
}

/** @param {Partial<Project>} project takes the place of the present one, as one step */
export const replace = (project) => edit((draft) => Object.assign(draft, complete(project)));

export function undo() {
  const { past, future, project } = state;
  if (past.length) show(past[past.length - 1], past.slice(0, -1), [...future, project]);
}

export function redo() {
  const { past, future, project } = state;
  if (future.length) show(future[future.length - 1], [...past, project], future.slice(0, -1));
}

/**
 * Asks the server whether any file now holds something else, so that no earlier plan passes for
 * current. Another tab may have replaced one.
 *
 * @returns {Promise<Upload[]>} all the uploads
 */
export async function checkFiles() {
  /** @type {{files: Upload[], changes: number}} */
  const { files, changes: overwrites } = await ask("GET", "files");
  if (overwrites !== state.overwrites) {
    update({ overwrites, stamp: stampOf(state.project, overwrites), move: null });
  }
  return files;
}

/** Fails if the page was showing files that have since changed. */
export async function requireSameFiles() {
  const { stamp } = state;
  await checkFiles();
  if (state.stamp === stamp) return;
  const text = "A file was replaced from elsewhere. Look over the map, and try again.";
  throw new Refusal(notice("warning", text), 409);
}
