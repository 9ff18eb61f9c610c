// What the charts share. They are SVG, so that they print sharply.

import { droneMark, STAR, UNSERVED } from "../drawing/marks.js";
import { figure } from "../drawing/numbers.js";
import { byId, d3 } from "./page.js";

/** @import {Axis, NumberValue, ScaleLinear} from "d3" */
/** @import {Mark} from "../drawing/marks.js" */
/** @import {Plan} from "./types.js" */

/** @typedef {ReturnType<typeof chart>} Chart */

export const BLUE = "#0072b2";
export const ORANGE = "#e69f00";
export const PLAN_MARK = droneMark(STAR, 110);
export const percent = d3.format(".1%");

/** The room that axes take at the left of a chart, and below it. */
export const MARGIN = { left: 58, bottom: 38 };

/**
 * Replaces what an element holds by an empty chart that is as wide.
 *
 * @param {string} id
 * @param {number} height
 * @param {string} description
 */
export function chart(id, height, description) {
  const holder = d3.select(byId(id)).text("");
  const width = byId(id).clientWidth;
  const svg = holder
    .append("svg")
    .attr("viewBox", [0, 0, width, height])
    .attr("role", "img")
    .attr("aria-label", description);
  return { svg, width, height };
}

/**
 * Returns the scale along a chart's foot, with room at its end for half of a number.
 *
 * @type {(chart: Chart, from: number, to: number) => ScaleLinear<number, number>}
 */
export const scaleAcross = ({ width }, from, to) =>
  d3.scaleLinear([from, to], [MARGIN.left + 12, width - 24]);

/** @type {(chart: Chart, axes: Axis<NumberValue>[], titles: string[]) => void} across, then up */
export function drawAxes({ svg, width, height }, [across, up], [acrossTitle, upTitle]) {
  const foot = height - MARGIN.bottom;
  svg.append("g").attr("transform", `translate(0,${foot})`).call(across);
  svg.append("g").attr("transform", `translate(${MARGIN.left},0)`).call(up);
  for (const [title, transform] of [
    [acrossTitle, `translate(${(width + MARGIN.left) / 2},${height - 3})`],
    [upTitle, `translate(11,${foot / 2}) rotate(-90)`],
  ]) {
    svg.append("text").attr("transform", transform).attr("text-anchor", "middle").text(title);
  }
}

/**
 * @param {Chart} chart
 * @param {Mark} mark
 * @param {number} [x]
 * @param {number} [y]
 */
export function drawMark({ svg }, { path, fill, stroke, width, dash }, x = 0, y = 0) {
  return svg
    .append("path")
    .attr("d", path)
    .attr("transform", `translate(${x},${y})`)
    .attr("fill", fill ?? "none")
    .attr("stroke", stroke ?? "none")
    .attr("stroke-width", width ?? 1)
    .attr("stroke-dasharray", dash?.join(" ") ?? null);
}

/**
 * Plots a dot for each best found, a whisker up to any bound, and a star for this plan.
 *
 * @param {string} id
 * @param {Plan} plan
 * @param {{at: number, profit: number, bound: number | null}[]} points
 * @param {object} options
 * @param {string} options.axis what `at` is
 * @param {number} options.planAt
 * @param {(at: number) => string} options.name
 * @param {boolean} [options.counted] whether `at` is a whole number
 * @param {number[]} [options.include] heights that the chart must reach
 */
export function boundedCurve(id, plan, points, { axis, planAt, name, counted, include = [] }) {
  const plot = chart(id, 300, `${plan.goal} against ${axis.toLowerCase()}`);
  const ats = [planAt, ...points.map((point) => point.at)];
  const heights = [
    plan.profit,
    ...include,
    ...points.flatMap((p) => [p.profit, p.bound ?? p.profit]),
  ];
  const margin = counted ? 0.3 : 0;
  const x = scaleAcross(plot, Math.min(...ats) - margin, Math.max(...ats) + margin);
  const y = d3
    .scaleLinear([Math.min(...heights), Math.max(...heights)], [plot.height - 45, 25])
    .nice();
  const across = d3.axisBottom(x).ticks(plot.width / 70);
  if (counted) {
    across.tickValues(x.ticks(plot.width / 50).filter(Number.isInteger)).tickFormat(d3.format("d"));
  }
  const up = d3.axisLeft(y).ticks(6, y.domain()[1] >= 1e5 ? "~s" : undefined);
  drawAxes(plot, [across, up], [axis, plan.goal]);
  const line = d3.line()(points.map((point) => [x(point.at), y(point.profit)]));
  drawMark(plot, { path: line ?? "", stroke: BLUE, width: 2 });
  for (const { at, profit, bound } of points) {
    const mark = plot.svg.append("g").attr("transform", `translate(${x(at)},0)`);
    if (bound !== null) {
      const whisker = `M0,${y(profit)}V${y(bound)}m-8,0h16`;
      mark.append("path").attr("class", "bound").attr("d", whisker).attr("stroke", UNSERVED);
    }
    mark.append("circle").attr("cy", y(profit)).attr("r", 3.5).attr("fill", BLUE);
    const most = bound === null ? "" : `, and at most ${figure(bound)}`;
    mark.append("title").text(`${name(at)}: ${figure(profit)}${most}`);
  }
  drawMark(plot, PLAN_MARK, x(planAt), y(plan.profit)).append("title").text("This plan");
  return { plot, x, y };
}
