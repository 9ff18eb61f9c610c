// The parts of a fleet's report: the buttons that pick a drone out, its table, and other sizes.

import { swatch } from "../drawing/legend.js";
import { groupMark } from "../drawing/marks.js";
import { figure } from "../drawing/numbers.js";
import { byId, d3, drawToFit, toggle } from "./page.js";
import { boundedCurve, drawMark, ORANGE, percent } from "./plot.js";

/** @import {Choice} from "./page.js" */
/** @import {Details, FleetCharts, Plan} from "./types.js" */

/**
 * @param {Plan} plan
 * @param {FleetCharts} charts
 * @param {Choice<number | null>} picked
 */
export function showFleet(plan, charts, picked) {
  if (charts.extraFrequency !== null) {
    byId("extra-frequency").textContent =
      `With one more frequency, a search finds a fleet that would ${gain(plan, charts.extraFrequency)}.`;
  }
  if (plan.drones.length) showDrones(plan, charts.details, picked);
  else byId("fleet").remove();
  if (charts.sizes.length) showSizes(plan, charts);
  else byId("sizes").remove();
}

/** @param {Plan} plan */
const verb = (plan) => (plan.priced ? "earn" : "serve");

/** @param {Plan} plan whose figure may be the number of users already */
const countsPeople = (plan) => plan.goal === "People served";

/** @type {(plan: Plan, profit: number) => string} */
function gain(plan, profit) {
  const more = Math.max(0, profit - plan.profit);
  return `${verb(plan)} ${figure(more)} more (${percent(more / plan.profit || 0)})`;
}

/**
 * Fills a table, and returns its rows.
 *
 * @template Row
 * @param {string} id
 * @param {Row[]} rows
 * @param {([heading: string, show: (row: Row, i: number) => string | number | null] | false)[]} wanted
 */
function showColumns(id, rows, wanted) {
  const columns = wanted.filter((column) => column !== false);
  d3.select(`#${id} thead tr`)
    .selectAll("th")
    .data(columns)
    .join("th")
    .text(([heading]) => heading);
  const lines = d3.select(`#${id} tbody`).selectAll("tr").data(rows).join("tr");
  lines
    .selectAll("td")
    .data((row, i) => columns.map(([, show]) => String(show(row, i) ?? "")))
    .join("td")
    .attr("data-name", (text, i) => (i > 0 && text ? columns[i][0] : null))
    .text((text) => text);
  return lines;
}

/** @type {(plan: Plan, details: Details[], picked: Choice<number | null>) => void} */
function showDrones(plan, details, picked) {
  const drones = plan.drones.map((drone, d) => ({ ...drone, ...details[d] }));
  const rows = showColumns("drones", drones, [
    ["Drone", (drone) => drone.id],
    ["Hover at", (drone) => drone.position],
    ["Station", (drone) => drone.station ?? "its own"],
    drones[0].frequency !== null && ["Frequency", (drone) => drone.frequency],
    ["Users", (drone) => drone.users],
    !countsPeople(plan) && [plan.goal, (drone) => figure(drone.profit)],
    ["Backhaul", (drone) => drone.backhaul],
    ["Bandwidth", (drone) => drone.bandwidth],
    [
      "To spare",
      ({ spare }) => (spare === null ? "" : `${(Math.floor(10 * spare) / 10).toFixed(1)} dB`),
    ],
    drones.some((drone) => drone.limit) && ["Limited by", (drone) => drone.limit],
  ]);
  const buttons = drones.map(({ id, users }, d) => {
    const button = document.createElement("button");
    button.append(swatch(groupMark(plan.colours, d, 90)), `${id} (${users})`);
    button.addEventListener("click", () => toggle(picked, d));
    return button;
  });
  byId("picker").append(...buttons);
  byId("picker").hidden = false;

  function mark() {
    buttons.forEach((button, d) => button.setAttribute("aria-pressed", String(d === picked.value)));
    rows.classed("picked", (_, d) => d === picked.value);
  }

  picked.onChange(mark);
  mark();
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") picked.set(null);
  });
  byId("map-note").textContent =
    "To pick a drone out, click it or its button. Escape shows them all again.";
}

/** @type {(plan: Plan, charts: FleetCharts) => void} */
function showSizes(plan, charts) {
  const { sizes } = charts;
  byId("one-more").textContent = oneMore(plan, charts);
  showColumns("size-table", sizes, [
    ["Drones", (size) => size.drones],
    [plan.goal, (size) => figure(size.profit)],
    ["Gain", (size, i) => figure(size.profit - (sizes[i - 1]?.profit ?? 0))],
    ["At most", (size) => (size.bound === null ? "" : figure(size.bound))],
    !countsPeople(plan) && ["Users", (size) => figure(size.served)],
  ]);
  drawToFit(() => drawCurve(plan, charts));
}

/** @type {(plan: Plan, charts: FleetCharts) => string} */
function oneMore(plan, { sizes }) {
  const next = sizes.find((size) => size.drones === plan.drones.length + 1);
  if (!next) return plan.complete ? "No channel is left for one more drone." : "";
  const most = Math.max(0, next.profit - plan.profit, (next.bound ?? 0) - plan.profit);
  return most === 0
    ? `One more drone would ${verb(plan)} no more.`
    : `One more drone, with the whole fleet placed anew, would ${gain(plan, next.profit)}, and at most ${figure(most)} more.`;
}

/** @type {(plan: Plan, charts: FleetCharts) => void} */
function drawCurve(plan, { sizes, needed }) {
  const points = sizes.map((size) => ({ ...size, at: size.drones }));
  const { plot, x, y } = boundedCurve("curve", plan, points, {
    axis: "Drones",
    planAt: plan.drones.length,
    name: (count) => `${count} drone${count === 1 ? "" : "s"}`,
    counted: true,
    include: [0, needed ?? 0],
  });
  if (needed === null) return;
  const [left, right] = x.range();
  const path = `M${left},${y(needed)}H${right}`;
  drawMark(plot, { path, stroke: ORANGE, width: 2, dash: [6, 4] }).lower();
  plot.svg
    .append("text")
    .attr("x", left)
    .attr("y", y(needed) - 6)
    .text(`${figure(needed)} needed`);
}
