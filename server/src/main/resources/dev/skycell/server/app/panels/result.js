// The top of the Plan tab: a search's figures as they improve, and then the server's summary.

import { figure, whole } from "../../drawing/numbers.js";
import { button, byId, make, refill } from "../dom.js";
import { edit } from "../model/history.js";
import { headcount, startJob } from "../model/jobs.js";
import { setValues, textOf } from "../model/settings.js";
import { currentJob, state, watch } from "../model/state.js";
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
  watch(["job", "trace"], () => {
    const { job, trace } = state;
    const figures =
      job && job.state !== "failed" ? [headline(job), figuresOf(job), nextStep(job)] : [];
    refill(byId("progress"), ...figures, trace.length > 2 && progressChart(trace));
  });
  watch(["job"], () => {
    const { job } = state;
    const notices = [...(job?.error ? [job.error] : []), ...(job?.notices ?? [])];
    const grave = notices.filter(({ severity }) => severity !== "note");
    const notes = notices.filter(({ severity }) => severity === "note");
    refill(byId("plan-faults"), ...noticeViews(grave));
    const lines = (job?.summary ?? []).flatMap(({ label, text }) => [
      label && make("dt", {}, label),
      make("dd", {}, text),
    ]);
    refill(
      byId("summary"),
      lines.length > 0 && make("h2", {}, "Summary"),
      lines.length > 0 && make("dl", {}, ...lines),
    );
    refill(byId("plan-notes"), ...noticeViews(notes));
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
function headline({ drawing }) {
  if (!drawing?.planned) return null;
  const { served, people } = headcount(drawing);
  const drones = `${drawing.drones.length} ${drawing.drones.length === 1 ? "drone" : "drones"}`;
  const rest = ` of ${whole(people)} people served by ${drones}`;
  return make("p", { id: "served" }, make("strong", {}, whole(served)), rest);
}

/** @param {Job} job */
function figuresOf({ plan }) {
  const { profit, bound, gap, seconds } = plan
    ? { ...plan, bound: plan.upperBound, seconds: plan.run.seconds }
    : { profit: null, bound: null, gap: null, seconds: null, ...state.trace.at(-1) };
  /** @type {(name: string, value: number | null | undefined, write: (value: number) => string) => Node} */
  const cell = (name, value, write) =>
    make(
      "div",
      {},
      make("dt", {}, name),
      make("dd", {}, typeof value === "number" ? write(value) : "–"),
    );
  const isCover = state.jobProject && textOf(state.jobProject, "cover");
  const cells = isCover
    ? [
        cell("To serve", plan?.cover?.users, whole),
        cell("Drones", plan?.cover?.drones, whole),
        cell("At least", plan?.cover?.atLeast, whole),
      ]
    : [cell("Profit", profit, figure), cell("Bound", bound, figure), cell("Gap", gap, percent)];
  const time = cell("Time", seconds, (value) => `${value.toFixed(value < 1 ? 2 : 1)} s`);
  return make("dl", { id: "figures" }, ...cells, time);
}

/** @param {Job} job */
function nextStep({ plan, drawing }) {
  if (!plan || !drawing?.drones.length) return null;
  const searchAgain = () => {
    edit((draft) => setValues(draft, "at", []));
    startJob();
  };
  const words =
    plan.run.search === "at"
      ? ["No other position was tried. ", button("Search for the best", searchAgain, "link")]
      : ["Drag a drone on the map to try another position."];
  return make("p", { id: "next-step", className: "hint" }, ...words);
}
