// The charts of one drone's report.

import { figure } from "../drawing/numbers.js";
import { byId, d3, drawToFit } from "./page.js";
import { BLUE, boundedCurve, ORANGE, percent } from "./plot.js";

/** @import {DroneCharts, Plan} from "./types.js" */

/** @typedef {{name: string, share: number, text: string}} Bar */

/**
 * @param {Plan} plan
 * @param {DroneCharts} charts
 */
export function showDroneCharts(plan, { altitudes, backhaul, access, drifts, extraMhz }) {
  drawToFit(() =>
    boundedCurve(
      "altitude",
      plan,
      altitudes.map((level) => ({ ...level, at: level.z })),
      {
        axis: plan.relief ? "Altitude above the ground (m)" : "Altitude (m)",
        planAt: plan.drones[0].z,
        name: (z) => `${figure(z)} m`,
      },
    ),
  );
  showBars("capacity", BLUE, [use("Backhaul", backhaul, "Mbps"), use("Bandwidth", access, "MHz")]);
  /** @param {number} profit */
  const left = (profit) => (plan.profit > 0 ? profit / plan.profit : 1);
  showBars(
    "drift",
    ORANGE,
    drifts.map(({ metres, worst, mean }) => ({
      name: `By ${metres} m`,
      share: left(worst),
      text: `${percent(left(worst))} at worst, ${percent(left(mean))} on average`,
    })),
  );
  if (extraMhz !== null) {
    const share = plan.profit > 0 ? ` (${percent(extraMhz / plan.profit)})` : "";
    const gain = `${plan.priced ? "earn" : "serve"} ${figure(extraMhz)} more${share}`;
    byId("extra").textContent = `One more MHz for the users, from this position, would ${gain}.`;
  }
}

/** @type {(name: string, amounts: [used: number, whole: number], unit: string) => Bar} */
function use(name, [used, whole], unit) {
  const share = whole > 0 ? used / whole : 0;
  return { name, share, text: `${figure(used)} of ${figure(whole)} ${unit}, ${percent(share)}` };
}

/**
 * The words are outside the picture, so that they wrap on a narrow page.
 *
 * @type {(id: string, colour: string, bars: Bar[]) => void}
 */
function showBars(id, colour, bars) {
  for (const { name, share, text } of bars) {
    const row = d3.select(byId(id)).append("div").attr("class", "bar");
    row.append("span").text(name);
    row.append("span").text(text);
    const length = percent(Math.min(1, share));
    const picture = row.append("svg").attr("aria-hidden", true);
    picture.append("rect").attr("width", "100%").attr("height", "100%").attr("fill", "#e6e9ee");
    picture.append("rect").attr("width", length).attr("height", "100%").attr("fill", colour);
  }
}
