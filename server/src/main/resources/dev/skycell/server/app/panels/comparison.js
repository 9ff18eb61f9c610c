// Keeps a plan, and sets the next beside it.

import { figure, whole } from "../../drawing/numbers.js";
import { button, byId, hint, make, refill, table } from "../dom.js";
import { replace } from "../model/history.js";
import { planToKeep } from "../model/jobs.js";
import { entriesOf, LAYERS } from "../model/layers.js";
import { allSettings, namesFiles, valuesOf } from "../model/settings.js";
import { state, update, watch } from "../model/state.js";
import { labelOf, signed, verdictOf } from "./words.js";

/** @import {Kept} from "../model/jobs.js" */
/** @import {Project} from "../types.js" */

export function showComparison() {
  watch(["job", "kept"], () => {
    const { kept } = state;
    const latest = planToKeep();
    const other = latest?.jobId === kept?.jobId ? null : latest;
    const keep = kept ? "Keep this one instead" : "Keep to compare";
    const project = kept?.project;
    refill(
      byId("comparison"),
      kept && make("h2", {}, "Beside the kept plan"),
      ...(kept && other ? compared(kept, other) : []),
      kept && !other && hint("A plan is kept. Change something, and plan again to compare."),
      (kept || other) &&
        make(
          "div",
          { className: "buttons" },
          other && button(keep, () => update({ kept: other })),
          project && other && button("Go back to its project", () => replace(project)),
          kept && button("Forget it", () => update({ kept: null })),
        ),
    );
  });
}

/** @type {(kept: Kept, latest: Kept) => (HTMLElement | null)[]} */
function compared(kept, latest) {
  /** @type {(name: string, of: (plan: Kept) => number, write: typeof figure) => string[]} */
  const row = (name, of, write) => [
    name,
    write(of(kept)),
    write(of(latest)),
    signed(of(latest) - of(kept)),
  ];
  const figures = table(
    ["", "Kept", "This plan", "Change"],
    [
      row("Served", ({ served }) => served, whole),
      row("Profit", ({ plan }) => plan.profit, figure),
      row("Drones", ({ drawing }) => drawing.drones.length, whole),
      ["Proof", verdictOf(kept.plan), verdictOf(latest.plan), ""],
    ],
  );
  const changes = kept.project && latest.project ? differences(kept.project, latest.project) : [];
  return [figures, changes.length ? hint(`What differs: ${changes.join("; ")}.`) : null];
}

/** @type {(before: Project, after: Project) => string[]} */
function differences(before, after) {
  const layers = LAYERS.filter(
    (layer) => JSON.stringify(entriesOf(before, layer)) !== JSON.stringify(entriesOf(after, layer)),
  );
  const settings = allSettings()
    .filter((setting) => !namesFiles(setting))
    .flatMap(({ name, default: usual }) => {
      const [was, is] = [before, after].map(
        (project) => valuesOf(project, name).join(", ") || (usual ?? "not set"),
      );
      return was === is ? [] : [`${labelOf(name)}, ${was} → ${is}`];
    });
  return [...layers.map(labelOf), ...settings];
}
