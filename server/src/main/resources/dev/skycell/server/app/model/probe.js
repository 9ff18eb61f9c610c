// Asks the server what a drone would serve where the user has moved it.

import { toMap } from "../../drawing/projection.js";
import { ask, oneAtATime } from "./api.js";
import { attempt, currentJob, state, update, watch } from "./state.js";

/** With more rows of people than this, the map is redrawn only when the drone is let go. */
const MOST_ROWS_DRAWN_LIVE = 3000;

const probe = oneAtATime(async () => {
  const { move } = state;
  const job = currentJob();
  if (!move || !job?.plan || !job.drawing) return;
  const { origin, users } = job.drawing;
  const { x, y, z, drone, dragging } = move;
  const answer = await ask("POST", `jobs/${job.id}/probe`, {
    drone,
    position: { ...(origin ? toMap(origin, move) : { x, y }), z },
    draw: !dragging || users.length <= MOST_ROWS_DRAWN_LIVE,
  });
  if (state.move?.drone === drone && currentJob() === job) update({ probe: answer });
});

export function keepProbeFresh() {
  watch(["move", "job"], () => (state.move ? attempt(probe) : update({ probe: null })));
}
