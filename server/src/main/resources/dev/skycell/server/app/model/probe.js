// Asks the server what a drone would serve where the user has moved it.

import { toMap } from "../../drawing/projection.js";
import { ask, oneAtATime } from "./api.js";
import { attempt, currentJob, state, update, watch } from "./state.js";

/** @import {Point} from "../../drawing/types.js" */

/**
 * A drone on trial. Without `at` or `z`, it keeps the plan's own. A drawing's figures are rounded,
 * and could put a drone that hovers at a zone's edge inside it.
 *
 * @typedef {{drone: number, at?: Point, z?: number, dragging: boolean}} Move
 */

/** With more rows of people than this, the map is redrawn only when the drone is let go. */
const MOST_ROWS_DRAWN_LIVE = 3000;

const probe = oneAtATime(async () => {
  const { move } = state;
  const job = currentJob();
  if (!move || !job?.plan || !job.drawing) return;
  const { origin, users } = job.drawing;
  const { at, z, drone, dragging } = move;
  const { x, y, lat, lon } = job.plan.drones?.[drone].uav ?? job.plan.uav ?? {};
  const place = at ? (origin ? toMap(origin, at) : at) : { x, y, lat, lon };
  const answer = await ask("POST", `jobs/${job.id}/probe`, {
    drone,
    position: { ...place, z },
    draw: !dragging || users.length <= MOST_ROWS_DRAWN_LIVE,
  });
  if (state.move?.drone === drone && currentJob() === job) update({ probe: answer });
});

export function keepProbeFresh() {
  watch(["move", "job"], () => (state.move ? attempt(probe) : update({ probe: null })));
}
