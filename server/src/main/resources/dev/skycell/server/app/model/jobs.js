// Starts a search, follows it and stops it.

import { emptyDrawing } from "../../drawing/scene.js";
import { ask, noticeOf, request } from "./api.js";
import { attempt, isSearching, state, update } from "./state.js";

/** @import {Drawing} from "../../drawing/types.js" */
/** @import {Job, Plan, Progress, Project} from "../types.js" */

/**
 * A plan's figures, and enough of its drawing for its drones. It needs nothing from the server.
 *
 * @typedef {object} Kept
 * @property {string} jobId
 * @property {Project | null} project
 * @property {Plan} plan
 * @property {number} served
 * @property {number} people
 * @property {Drawing} drawing
 */

const POLL_MILLISECONDS = 150;
const MOST_TRACED = 600;

/** Stands for a job until the server has read the project and given it an id. */
const starting = () =>
  /** @type {Job} */ ({ id: "", state: "queued", stopped: false, version: -1 });

/** @type {(job: Job, error: unknown) => Job} */
const failed = (job, error) => ({ ...job, state: "failed", error: noticeOf(error) });

/** @param {string} id */
const discard = (id) => request("DELETE", `jobs/${id}`).catch(() => {});

export function forgetJob() {
  if (state.job?.id) discard(state.job.id);
  update({ job: null, jobStamp: "", jobProject: null, trace: [], move: null, probe: null });
}

export async function startJob() {
  forgetJob();
  const { project, stamp } = state;
  const pending = starting();
  update({ job: pending, jobStamp: stamp, jobProject: project, message: null, selected: null });
  update({ tab: "plan", tool: "select" });
  /** @type {Job} */
  const job = await ask("POST", "jobs", project).catch((error) => failed(pending, error));
  if (state.job !== pending) {
    if (job.id) discard(job.id);
    return;
  }
  // The first answer need not have the drawing, so no version counts as seen.
  update({ job: job.id ? { ...pending, id: job.id } : job });
  await follow(job.id);
}

/** @param {string} id of the job that was on show before a reload */
export async function resumeJob(id) {
  update({ job: { ...starting(), id } });
  await poll(id);
  follow(id);
}

/** @param {string} id */
async function follow(id) {
  while (state.job?.id === id && isSearching()) {
    await poll(id);
    if (isSearching()) await new Promise((wake) => setTimeout(wake, POLL_MILLISECONDS));
  }
}

/** @param {string} id */
async function poll(id) {
  const seen = /** @type {Job} */ (state.job);
  /** @type {Job} */
  const news = await ask("GET", `jobs/${id}${seen.version < 0 ? "" : `?since=${seen.version}`}`)
    .then((answer) => ({ ...seen, ...answer }))
    .catch((error) => failed(seen, error));
  if (state.job?.id !== id) return;
  // Most answers bring only progress, and then most of the page can stay as it is.
  const same =
    news.version === seen.version && news.state === seen.state && news.stopped === seen.stopped;
  update({ job: same ? seen : news, trace: traced(news.progress) });
}

/** @param {Progress} [progress] */
function traced(progress) {
  const { trace } = state;
  if (!progress || progress.seconds === trace.at(-1)?.seconds) return trace;
  return [...(trace.length < MOST_TRACED ? trace : trace.filter((_, i) => i % 2 === 0)), progress];
}

export function stopJob() {
  const id = state.job?.id;
  if (!id) return forgetJob();
  attempt(() => request("POST", `jobs/${id}/stop`));
}

/** @param {Drawing} drawing */
export function headcount({ users }) {
  let [served, people] = [0, 0];
  for (const [, , , , , , drone, count] of users) {
    people += count;
    if (drone >= 0) served += count;
  }
  return { served, people };
}

/** @returns {Kept | null} the finished plan, in the form in which it is compared */
export function planToKeep() {
  const { job, jobProject } = state;
  if (!job?.plan || !job.drawing) return null;
  const { status, profit, upperBound, gap, run, cover } = job.plan;
  const { origin, drones, stations } = job.drawing;
  const feeding = stations.filter(({ id }) => drones.some((drone) => drone.station === id));
  return {
    jobId: job.id,
    project: jobProject,
    plan: { status, profit, upperBound, gap, run, cover },
    ...headcount(job.drawing),
    drawing: { ...emptyDrawing(), origin, drones, stations: feeding },
  };
}
