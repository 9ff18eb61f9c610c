// Uploads files, and opens and saves projects.

import { ask, download, notice, noticeOf, Refusal } from "./api.js";
import { checkFiles, edit, isBlank, replace, requireSameFiles } from "./history.js";
import { forgetJob } from "./jobs.js";
import { addFile, entriesOf, filesOf, LAYER_OF_KIND, LAYERS, takesSeveral } from "./layers.js";
import { readProject } from "./preview.js";
import { attempt, offered, state, update } from "./state.js";

/** @import {Project, Upload} from "../types.js" */
/** @import {Layer} from "./layers.js" */

/** @param {string} kind */
const isWhole = (kind) => kind === "project" || kind === "scenario";

const namedFiles = () => LAYERS.flatMap((layer) => filesOf(state.project, layer));

/**
 * Runs something that brings in files, and then has the map show the whole site.
 *
 * @param {() => Promise<void>} action
 */
async function bringIn(action) {
  update({ uploading: true, message: null, tool: "select" });
  await attempt(async () => {
    await action();
    await checkFiles();
  });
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
  const before = await checkFiles();
  const { overwrites } = state;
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
  await checkFiles();
  // The project may already name a file that was missing.
  if (uploads.some(({ name }) => namedFiles().includes(name))) await readProject();
  const again = uploads
    .filter(({ name, kind }) => !isWhole(kind) && before.some((old) => old.name === name))
    .map(({ name }) => name);
  if (faults.length) {
    update({ message: notice("error", faults.join("\n")) });
  } else if (again.length && state.overwrites !== overwrites) {
    const text = `Read again: ${again.join(", ")}. Undo does not bring back a file's old contents.`;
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
    const whole = uploads.find(({ kind }) => isWhole(kind));
    if (whole) await openWhole(whole, uploads);
    const named = namedFiles();
    const fresh = uploads.filter((each) => each !== whole && (layer || !named.includes(each.name)));
    const unplaced = new Set(state.unplaced);
    edit((draft) => {
      for (const { name, kind } of fresh) {
        const into = layer ?? LAYER_OF_KIND[kind];
        // A guess never takes the place of what is there. The page asks instead.
        const taken = into && !takesSeveral(into) && entriesOf(draft, into).length > 0;
        if (!into || (taken && (!layer || name !== fresh[0].name))) {
          unplaced.add(name);
        } else {
          addFile(draft, into, name);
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
}

/**
 * Opens a project or a scenario, and warns where its files are mixed with earlier ones.
 *
 * @type {(whole: Upload, dropped: Upload[]) => Promise<void>}
 */
async function openWhole(whole, dropped) {
  const { overwrites } = state;
  open(await ask("POST", "project/open", { file: whole.name }));
  const held = (await checkFiles()).map(({ name }) => name);
  const earlier = namedFiles().filter(
    (name) => held.includes(name) && !dropped.some((each) => each.name === name),
  );
  if (whole.kind === "scenario" && earlier.length) {
    const text = `${whole.name} now uses these files, which were added earlier: ${earlier.join(", ")}. If it has its own, drop those too.`;
    update({ message: notice("warning", text) });
  } else if (state.overwrites !== overwrites && state.past.some((each) => !isBlank(each))) {
    const text =
      "Its files replace any earlier ones of their names. Undo does not bring those back.";
    update({ message: notice("note", text) });
  }
}

export const openBlank = () => bringIn(async () => open({}));

/** @param {string} name */
export const openExample = (name) =>
  bringIn(async () => open(await ask("POST", `examples/${encodeURIComponent(name)}`)));

export const saveProject = () =>
  attempt(async () => {
    await requireSameFiles();
    await download("project.skycell", "POST", "project", state.project);
  });
