// Decides what the map shows: a drone on trial, or else the plan, or else the site alone.

import { sceneOf } from "../../drawing/scene.js";
import { currentJob, state, update, watch } from "./state.js";

export function keepSceneFresh() {
  watch(["preview", "job", "stamp", "probe"], () => {
    const job = currentJob();
    const drawing = (job && state.probe?.drawing) ?? job?.drawing ?? state.preview?.drawing;
    if (drawing !== state.scene?.drawing) {
      update({ scene: drawing ? sceneOf(drawing, state.scene) : null });
    }
  });
}
