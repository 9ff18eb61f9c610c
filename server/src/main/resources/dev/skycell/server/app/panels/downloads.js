// Offers each output of a finished plan, or says why it cannot be had.

import { button, byId, hint, make, refill } from "../dom.js";
import { ask, download } from "../model/api.js";
import { requireSameFiles } from "../model/history.js";
import { attempt, currentJob, watch } from "../model/state.js";
import { noticeViews, wordsOf } from "./notices.js";

/** @import {Output} from "../types.js" */

/** @type {Record<string, string>} In the order in which they are shown. */
const FORMATS = {
  html: "Report",
  plan: "QGroundControl mission",
  waypoints: "Mission Planner mission",
  kml: "Google Earth",
  geojson: "GIS layer",
  csv: "Spreadsheet",
  json: "Plan as data",
};

export function showDownloads() {
  watch(["job", "stamp"], () => {
    // A mission that knows nothing of a new zone must not be one click away.
    const job = currentJob();
    refill(byId("downloads"));
    if (!job?.plan) return;
    attempt(async () => {
      /** @type {{outputs: Output[]}} */
      const { outputs } = await ask("GET", `jobs/${job.id}/outputs`);
      if (currentJob() !== job) return;
      const order = Object.keys(FORMATS);
      outputs.sort((a, b) => order.indexOf(a.format) - order.indexOf(b.format));
      // The two kinds of mission share their notices.
      const notices = new Map(outputs.flatMap((each) => each.notices).map((n) => [n.message, n]));
      refill(
        byId("downloads"),
        make("h2", {}, "Download"),
        ...outputs.map((output) => outputView(job.id, output)),
        ...noticeViews([...notices.values()]),
      );
    });
  });
}

/** @type {(jobId: string, output: Output) => HTMLElement} */
function outputView(jobId, { format, files, reason }) {
  return make(
    "div",
    { className: "output", id: `output-${format}` },
    make("span", {}, FORMATS[format] ?? format),
    make("div", { className: "buttons" }, ...files.map((file) => fileButton(jobId, file))),
    reason && hint(make("span", {}, "Not available: ", ...wordsOf(reason))),
  );
}

/** @type {(jobId: string, file: string) => HTMLElement} */
function fileButton(jobId, file) {
  const made = button(file, async () => {
    if (made.ariaBusy) return;
    made.ariaBusy = "true";
    await attempt(async () => {
      await requireSameFiles();
      // The click may itself have finished a zone.
      if (currentJob()?.id !== jobId) return;
      await download(file, "GET", `jobs/${jobId}/outputs/${encodeURIComponent(file)}`);
    });
    made.ariaBusy = null;
  });
  return made;
}
