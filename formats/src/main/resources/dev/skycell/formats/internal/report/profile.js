// The ground along one link, seen from the side.

import { ratesOf, sightOf } from "../drawing/hit.js";
import { showLegend } from "../drawing/legend.js";
import { circle, INK, square, triangle, UNSERVED, WHITE, ZONE } from "../drawing/marks.js";
import { figure, whole } from "../drawing/numbers.js";
import { byId, d3, drawToFit } from "./page.js";
import { BLUE, chart, drawAxes, drawMark, MARGIN, PLAN_MARK, scaleAcross } from "./plot.js";
import { backhaulEnds, decibels, profileOf } from "./sightlines.js";

/** @import {Style} from "../drawing/marks.js" */
/** @import {Scene} from "../drawing/scene.js" */
/** @import {Drawing} from "../drawing/types.js" */
/** @import {Choice} from "./page.js" */
/** @import {End, Sample} from "./sightlines.js" */

const GROUND = { fill: "#d9cbb3" };
const BULGE = { fill: "#8c6d46", stroke: "#8c6d46" };
const FRESNEL = { fill: "#0072b233" };
const RAY = { stroke: BLUE, width: 1.5 };
const EDGE = { path: circle(45), fill: WHITE, stroke: ZONE, width: 2 };

/**
 * @param {Scene} scene
 * @param {Choice<End>} profiled
 */
export function showProfile(scene, profiled) {
  const { drawing, places } = scene;
  const buttons = d3
    .select("#backhauls")
    .selectAll("button")
    .data(backhaulEnds(scene))
    .join("button")
    .text(({ link }) =>
      drawing.fleet ? `Backhaul of ${drawing.drones[link.drone].id}` : "Backhaul",
    )
    .on("click", (_, end) => profiled.set(end));
  if (drawing.fleet) {
    const unknown = places.some(({ served, first }) => !served && first.link?.lossDb === null);
    const whose = unknown ? "nearest drone" : "drone whose signal is strongest there";
    byId("profile-note").textContent = `A user who is not served is shown with the ${whose}.`;
  }

  function draw() {
    const end = profiled.value;
    const profile = profileOf(scene, end);
    const text = words(drawing, end, profile.length);
    byId("profile-text").textContent = text;
    drawSection(profile, end, text);
    showKey(drawing, profile.sample(profile.length / 2, 0).bulge);
    buttons.attr("aria-pressed", ({ link }) => !end.place && link === end.link);
  }

  profiled.onChange(draw);
  drawToFit(draw);
}

/** @type {(drawing: Drawing, end: End, length: number) => string} */
function words(drawing, { id, place, link }, length) {
  const from = place ? `${id} (${ratesOf(drawing, place)})` : `Station ${id}`;
  const to = drawing.fleet ? drawing.drones[link.drone].id : "the UAV";
  const loss = link.lossDb === null ? "" : ` Terrain loss ${decibels(link)} dB.`;
  return `${from} to ${to}: ${whole(length)} m, ${sightOf(link)}.${loss}`;
}

/** @type {(drawing: Drawing, bulge: number) => void} */
function showKey({ drift }, bulge) {
  const path = square(170);
  showLegend(byId("profile-key"), [
    { text: "Ground", mark: { path, ...GROUND } },
    { text: `Earth's bulge, up to ${d3.format(".2~r")(bulge)} m`, mark: { path, ...BULGE } },
    {
      text: drift > 0 ? `Ray, with the drone ${figure(drift)} m low` : "Ray",
      mark: { path: "M-9,0H9", ...RAY },
    },
    { text: "First Fresnel zone", mark: { path, ...FRESNEL } },
    { text: "Ground that decides the loss", mark: EDGE },
  ]);
}

/** @type {(profile: ReturnType<typeof profileOf>, end: End, description: string) => void} */
function drawSection({ length, start, end, edges, points, sample }, { link, place }, description) {
  const plot = chart("section", 280, description);
  /** @param {Sample} point */
  const raised = (point) => point.ground + point.bulge;
  // Closer together towards the ends, where the zone curves most.
  const zone = d3
    .range(61)
    .map((i) => sample((length * (1 - Math.cos((Math.PI * i) / 60))) / 2, 0));
  const [low = 0, high = 0] = d3.extent([
    ...points.flatMap((point) => [point.ground, raised(point)]),
    ...zone.flatMap((point) => [point.ray - point.fresnel, point.ray + point.fresnel]),
  ]);
  const floor = low - (high - low) / 12;
  const x = scaleAcross(plot, 0, Math.max(1, length));
  const y = d3.scaleLinear([floor, high], [plot.height - MARGIN.bottom, 16]);

  /** @type {(name: string, style: Style, data: Sample[], span: (at: Sample) => number[]) => void} */
  function band(name, style, data, span) {
    const area = d3.area(
      (/** @type {Sample} */ point) => x(point.at),
      (point) => y(span(point)[0]),
      (point) => y(span(point)[1]),
    );
    drawMark(plot, { path: area(data) ?? "", ...style }).attr("class", name);
  }

  band("ground", GROUND, points, (point) => [floor, point.ground]);
  band("bulge", BULGE, points, (point) => [point.ground, raised(point)]);
  band("fresnel", FRESNEL, zone, ({ ray, fresnel }) => [ray - fresnel, ray + fresnel]);
  const [left, right] = [x(0), x(length)];
  drawMark(plot, { path: `M${left},${y(start)}L${right},${y(end)}`, ...RAY }).attr("class", "ray");
  const under = points[points.length - 1].ground;
  const posts = `M${left},${y(link.ground)}V${y(start)}M${right},${y(under)}V${y(end)}`;
  drawMark(plot, { path: posts, stroke: UNSERVED, dash: [2, 2] });
  if (link.lossDb !== 0) edges.forEach((edge) => drawMark(plot, EDGE, x(edge.at), y(raised(edge))));
  drawMark(plot, { path: (place ? circle : triangle)(55), fill: INK }, left, y(start));
  drawMark(plot, PLAN_MARK, right, y(end));
  drawAxes(
    plot,
    [d3.axisBottom(x).ticks(plot.width / 90), d3.axisLeft(y).ticks(6)],
    ["Along the ground (m)", "Above the sea (m)"],
  );
}
