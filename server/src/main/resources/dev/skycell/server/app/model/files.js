// Uploads files, and opens and saves projects.

import { ask, download, notice, noticeOf, Refusal } from "./api.js";
import { edit, noteOverwrite, replace } from "./history.js";
import { forgetJob } from "./jobs.js";
import { addFile, filesOf, LAYER_OF_KIND, LAYERS, takesSeveral } from "./layers.js";
import { attempt, offered, state, update } from "./state.js";

/** @import {Project, Upload} from "../types.js" */
/** @import {Layer} from "./layers.js" */

const namedFiles = () => LAYERS.flatMap((layer) => filesOf(state.project, layer));

/**
 * Runs something that brings in files, and then has the map show the whole site.
 *
 * @param {() => Promise<void>} action
 */
async function bringIn(action) {
  update({ uploading: true, message: null, tool: "select" });
  await attempt(action);
  update({ uploading: false, fitStamp: state.stamp, tab: "site" });
}

/** @type {(file: File) => Promise<Upload>} */
async function upload(file) {
  if (file.size > offered.limits.fileBytes) {
    const limit = `${Math.floor(offered.limits.fileBytes / 2 ** 20)} MB`;
    const text = `${file.name} is over the limit of ${limit}. Cut it down to the region.`;
    throw new Refusal(notice("error", text), 413);
  }
  return ask("PUT", `files/${encodeURIComponent(file.name)}`, file);
}

/**
 * Uploads each file that the server takes, and reports the others.
 *
 * @param {File[]} files
 */
async function uploadAll(files) {
  /** @type {{files: Upload[]}} */
  const before = await ask("GET", "files");
  /** @type {Upload[]} */
  const uploads = [];
  const faults = [];
  for (const file of files) {
    try {
      uploads.push(await upload(file));
    } catch (error) {
      faults.push(noticeOf(error).message);
    }
  }
  const again = uploads.filter(({ name }) => before.files.some((old) => old.name === name));
  // The project may already name a file that was missing, and a sidecar changes how another is read.
  const awaited = uploads.some(
    ({ name, kind }) => kind === "sidecar" || namedFiles().includes(name),
  );
  if (again.length || awaited) noteOverwrite();
  const inUse = again.map(({ name }) => name).filter((name) => namedFiles().includes(name));
  if (faults.length) {
    update({ message: notice("error", faults.join("\n")) });
  } else if (inUse.length) {
    const text = `Read again: ${inUse.join(", ")}. Undo does not bring back a file's old contents.`;
    update({ message: notice("note", text) });
  }
  return uploads;
}

/**
 * Adds files to the project, as one step. A project or a scenario among them is opened first.
 *
 * @param {File[]} files
 * @param {Layer} [layer] where they belong; by default, where the server guesses
 */
export const addFiles = (files, layer) =>
  bringIn(async () => {
    const uploads = (await uploadAll(files)).filter(({ kind }) => kind !== "sidecar");
    const whole = uploads.find(({ kind }) => kind === "project" || kind === "scenario");
    if (whole) open(await ask("POST", "project/open", { file: whole.name }));
    const named = namedFiles();
    const fresh = uploads.filter((each) => each !== whole && (layer || !named.includes(each.name)));
    const unplaced = new Set(state.unplaced);
    const filled = new Set();
    edit((draft) => {
      for (const { name, kind } of fresh) {
        const into = layer ?? LAYER_OF_KIND[kind];
        // Of two lists that both look like people, one is something else.
        if (!into || (filled.has(into) && !takesSeveral(into))) {
          unplaced.add(name);
        } else {
          addFile(draft, into, name);
          filled.add(into);
          unplaced.delete(name);
        }
      }
    });
    update({ unplaced: [...unplaced] });
  });

/**
 * Moves an upload to a layer, or with none leaves it out.
 *
 * @type {(name: string, layer: Layer | null, before?: (draft: Project) => void) => void}
 */
export function placeFile(name, layer, before) {
  edit((draft) => {
    before?.(draft);
    if (layer) addFile(draft, layer, name);
  });
  update({ unplaced: state.unplaced.filter((each) => each !== name) });
  if (layer) update({ fitStamp: state.stamp });
}

/** @param {Partial<Project>} project */
function open(project) {
  forgetJob();
  update({ kept: null, unplaced: [], selected: null });
  replace(project);
  noteOverwrite();
}

export const openBlank = () => bringIn(async () => open({}));

/** @param {string} name */
export const openExample = (name) =>
  bringIn(async () => open(await ask("POST", `examples/${encodeURIComponent(name)}`)));

export const saveProject = () =>
  attempt(() => download("project.skycell", "POST", "project", state.project));
