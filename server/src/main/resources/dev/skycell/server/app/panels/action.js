// The Plan button, and beside it what still stands in its way.

import { button, byId, refill } from "../dom.js";
import { startJob, stopJob } from "../model/jobs.js";
import { readProject } from "../model/preview.js";
import { currentJob, isReading, isSearching, state, update, watch } from "../model/state.js";
import { settingLink } from "./notices.js";

/** @import {Child} from "../dom.js" */

function showFaults() {
  update({ tab: "site" });
  byId("faults").scrollIntoView({ block: "center" });
}

/** @returns {Child[]} */
function status() {
  const { preview, job, uploading } = state;
  if (isSearching()) return [job?.stopped ? "Stopping…" : "Stop keeps the best plan so far."];
  if (uploading) return ["Adding files…"];
  if (isReading() || !preview) return ["Reading the site…"];
  if (preview.notices.some(({ severity }) => severity === "error")) {
    return ["Mend ", button("the error", showFaults, "link"), " first."];
  }
  if (preview.missing.length) {
    const links = preview.missing.flatMap((name, i) => [i > 0 && ", ", settingLink(name)]);
    return ["Still needed: ", ...links];
  }
  if (job && !currentJob()) return ["The plan is out of date."];
  return [job?.plan ? "The plan is up to date." : "Ready to plan."];
}

export function showAction() {
  const go = byId("go");
  // A click may itself end the typing of a setting, so it waits until the project has been read.
  let pressed = false;

  function refresh() {
    go.textContent = isSearching() ? "Stop" : "Plan";
    go.ariaDisabled = String(!isSearching() && !state.preview?.ready);
    refill(byId("status"), ...status());
    if (!pressed || isReading()) return;
    pressed = false;
    if (state.preview?.ready) startJob();
    // The fault may have been that the server was busy.
    else readProject();
  }

  go.onclick = ({ detail: clicks }) => {
    if (clicks > 1) return;
    if (isSearching()) return stopJob();
    pressed = true;
    refresh();
  };
  watch(["preview", "previewStamp", "stamp", "uploading", "job"], refresh);
}
