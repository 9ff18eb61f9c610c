// The Plan button, and beside it what still stands in its way.

import { button, byId, inputById, refill } from "../dom.js";
import { startJob, stopJob } from "../model/jobs.js";
import { readProject } from "../model/preview.js";
import { currentJob, isReading, isSearching, state, update, watch } from "../model/state.js";
import { settingLink } from "./notices.js";

/** @import {Child} from "../dom.js" */

/** @returns {Child[]} */
function status() {
  const { preview, job, uploading } = state;
  if (isSearching()) return [job?.stopped ? "Stopping…" : "Stop keeps the best plan so far."];
  if (uploading) return ["Adding files…"];
  if (isReading() || !preview) return ["Reading the site…"];
  if (preview.notices.some(({ severity }) => severity === "error")) {
    const show = () => {
      update({ tab: "site" });
      byId("faults").scrollIntoView({ block: "center" });
    };
    return [
      "Mend ",
      button("the error", show, "link"),
      ", or ",
      button("retry", readProject, "link"),
      ".",
    ];
  }
  if (preview.missing.length) {
    return [
      "Still needed: ",
      ...preview.missing.flatMap((name, i) => [i > 0 && ", ", settingLink(name)]),
    ];
  }
  if (job && !currentJob()) return ["The plan is out of date."];
  return [job?.plan ? "The plan is up to date." : "Ready to plan."];
}

export function showAction() {
  const go = inputById("go");
  go.onclick = () => (isSearching() ? stopJob() : startJob());
  watch(["preview", "previewStamp", "stamp", "uploading", "job"], () => {
    go.textContent = isSearching() ? "Stop" : "Plan";
    // A click that also ends the typing of a setting must count, so reading does not disable it.
    const mayBeReady = state.preview?.ready || (isReading() && state.preview !== null);
    go.disabled = !isSearching() && (state.uploading || !mayBeReady);
    refill(byId("status"), ...status());
  });
}
