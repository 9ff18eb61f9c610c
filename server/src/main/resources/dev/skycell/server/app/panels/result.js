// The top of the Plan tab: a search's figures as they improve, and then the server's summary.

import { figure, whole } from "../../drawing/numbers.js";
import { byId, make, refill } from "../dom.js";
import { headcount } from "../model/jobs.js";
import { currentJob, isSearching, state, watch } from "../model/state.js";
import { progressChart } from "./chart.js";
import { noticeViews } from "./notices.js";
import { percent, verdictOf } from "./words.js";

/** @import {Job} from "../types.js" */

export function showResult() {
  watch(["job", "stamp"], () => {
    const { job } = state;
    byId("plan").dataset.state = job?.state ?? "none";
    byId("no-plan").hidden = job !== null;
    byId("stale").hidden = !job || currentJob() !== null;
    byId("plan").classList.toggle("stale", !byId("stale").hidden);
    const verdict = job ? verdictFor(job) : "";
    if (byId("verdict").textContent !== verdict) byId("verdict").textContent = verdict;
    byId("verdict").classList.toggle("proved", verdict.startsWith("Proved"));
  });
  watch(["job"], () => {
    const { job, trace } = state;
    const notices = [...(job?.error ? [job.error] : []), ...(job?.notices ?? [])];
    const grave = notices.filter(({ severity }) => severity !== "note");
    const notes = notices.filter(({ severity }) => severity === "note");
    refill(
      byId("result"),
      ...(job && job.state !== "failed" ? figuresOf(job) : []),
      trace.length > 2 && progressChart(trace),
      ...noticeViews(grave),
    );
    const lines = (job?.summary ?? []).flatMap(({ label, text }) => [
      label && make("dt", {}, label),
      make("dd", {}, text),
    ]);
    refill(
      byId("summary"),
      lines.length > 0 && make("h2", {}, "Summary"),
      lines.length > 0 && make("dl", {}, ...lines),
      ...noticeViews(notes),
    );
  });
}

/** @param {Job} job */
function verdictFor({ state: stage, plan, stopped }) {
  if (stage === "failed") return "No plan";
  if (!plan) return stage === "queued" ? "Starting…" : "Searching…";
  if (!currentJob()) return "Out of date";
  return (stopped && plan.status === "limit" ? "Stopped. " : "") + verdictOf(plan);
}

/** @param {Job} job */
function figuresOf({ plan, progress, drawing }) {
  const { profit, bound, gap, seconds } = plan
    ? { ...plan, bound: plan.upperBound, seconds: plan.run.seconds }
    : { profit: null, bound: null, gap: null, seconds: null, ...progress };
  /** @type {(name: string, value: number | null, write: (value: number) => string) => Node} */
  const cell = (name, value, write) =>
    make("div", {}, make("dt", {}, name), make("dd", {}, value === null ? "–" : write(value)));
  const heads = drawing?.planned ? headcount(drawing) : null;
  const drones = drawing?.drones.length ?? 0;
  return [
    heads &&
      make(
        "p",
        { id: "served" },
        make("strong", {}, whole(heads.served)),
        ` of ${whole(heads.people)} people served by ${drones} ${drones === 1 ? "drone" : "drones"}`,
      ),
    make(
      "dl",
      { id: "figures" },
      cell("Profit", profit, figure),
      cell("Bound", bound, figure),
      cell("Gap", gap, percent),
      cell("Time", seconds, (time) => `${time.toFixed(time < 1 ? 2 : 1)} s`),
    ),
    !isSearching() &&
      drones > 0 &&
      make(
        "p",
        { id: "drag-hint", className: "hint" },
        "Drag a drone on the map to try another position.",
      ),
  ];
}
