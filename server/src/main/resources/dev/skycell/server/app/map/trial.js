// The card for a drone that has been moved: what it would serve there, or why it may not be there.

import { figure, whole } from "../../drawing/numbers.js";
import { byId, hint, inputById, make, refill, table } from "../dom.js";
import { edit } from "../model/history.js";
import { startJob } from "../model/jobs.js";
import { setValues } from "../model/settings.js";
import { currentJob, state, update, watch } from "../model/state.js";
import { wordsOf } from "../panels/notices.js";
import { isProvedBest, signed } from "../panels/words.js";

/** @import {Plan, Probe} from "../types.js" */

export function showTrial() {
  const height = inputById("trial-height");
  height.onchange = () => {
    if (state.move && height.reportValidity()) {
      update({ move: { ...state.move, z: height.valueAsNumber } });
    }
  };
  byId("put-back").onclick = () => {
    update({ move: null });
    byId("map").focus({ preventScroll: true });
  };
  byId("plan-here").onclick = planHere;

  watch(["move", "probe", "job"], () => {
    const { move, probe } = state;
    const { plan, drawing } = currentJob() ?? {};
    byId("trial").hidden = !move || !plan;
    if (!move || !plan || !drawing) return;
    const { fleet, drones } = drawing;
    byId("trial-title").textContent = `If ${fleet ? drones[move.drone].id : "the drone"} were here`;
    if (height !== document.activeElement)
      height.value = String(Number((move.z ?? drones[move.drone].z).toFixed(1)));
    byId("plan-here").hidden = fleet || !probe?.allowed;
    refill(byId("trial-answer"), ...(probe ? answerOf(probe, plan, fleet) : [hint("Working…")]));
  });
}

/** @type {(probe: Probe, plan: Plan, fleet: boolean) => import("../dom.js").Child[]} */
function answerOf({ here, planned, reason }, plan, fleet) {
  if (!here) {
    const why = reason ? wordsOf(reason) : [];
    return [make("p", { className: "notice error" }, make("b", {}, "Not allowed: "), ...why)];
  }
  return [
    table(
      ["", "Here", isProvedBest(plan) && !plan.cover ? "Proved best" : "The plan", "Change"],
      [
        ["Served", whole(here.served), whole(planned.served), signed(here.served - planned.served)],
        [
          "Profit",
          figure(here.profit),
          figure(planned.profit),
          signed(here.profit - planned.profit),
        ],
        ["Fed by", here.station, planned.station, ""],
      ],
    ),
    fleet && hint("The other drones stay where they are, and keep their people."),
  ];
}

/** Fixes the drone where it is on trial, so that the outputs are for that position. */
function planHere() {
  if (!state.probe) return;
  const { x, y, z, lat, lon } = state.probe.position;
  const at = lat === undefined || lon === undefined ? [x, y, z] : [lat, lon, z];
  edit((draft) => {
    setValues(draft, "search", []);
    setValues(draft, "at", [at.map((value) => Number(value.toFixed(8))).join()]);
  });
  startJob();
}
