// Carries the work over a reload, in this tab's storage. Files and plans stay at the server.

import { notice } from "./api.js";
import { complete, isBlank, stampOf } from "./history.js";
import { offered, state, update, watch } from "./state.js";

const WORK = "skycell.work";

/** @type {(keyof typeof state)[]} */
const STORED = [
  "project",
  "past",
  "future",
  "overwrites",
  "unplaced",
  "jobStamp",
  "jobProject",
  "trace",
  "kept",
  "move",
  "camera",
  "tab",
];

/** @returns {string | null} the id of the job that was on show */
export function restore() {
  const { session, jobId, ...work } = JSON.parse(sessionStorage.getItem(WORK) ?? "{}");
  const given = complete(offered.project);
  const earlier = session && !isBlank(work.project) ? work.project : null;
  if (session === offered.session) {
    update(work);
  } else if (earlier && isBlank(given)) {
    const text = "The server has restarted. The project is kept, but add its files again.";
    update({ project: earlier, message: notice("warning", text) });
  } else {
    update({ project: given, past: earlier ? [earlier] : [] });
  }
  const stamp = stampOf(state.project);
  update({ stamp, fitStamp: state.camera ? "" : stamp });
  return session === offered.session ? jobId : null;
}

/** Returns whether the project fitted. A long history may not, and is then cut. */
function store() {
  const work = Object.fromEntries(STORED.map((key) => [key, state[key]]));
  const all = { ...work, session: offered.session, jobId: state.job?.id };
  const short = { ...all, past: state.past.slice(-5), future: [] };
  return [all, short, { ...short, past: [], jobProject: null, kept: null }].some((some) => {
    try {
      sessionStorage.setItem(WORK, JSON.stringify(some));
      return true;
    } catch {
      return false;
    }
  });
}

export function keepStored() {
  let timer = 0;
  watch([...STORED, "job"], () => {
    clearTimeout(timer);
    timer = setTimeout(store, 1000);
  });
  addEventListener("pagehide", store);
  // The browser asks before it drops a project that is too large to store.
  addEventListener("beforeunload", (event) => store() || event.preventDefault());
}
