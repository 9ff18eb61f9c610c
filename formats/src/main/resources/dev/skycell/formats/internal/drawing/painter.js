// Paints a scene on a canvas. It keeps nothing between calls.

import { paintLabels } from "./labels.js";
import { CLOSED, droneMark, INK, MARKS, square, STAR, stationMark, STYLES } from "./marks.js";
import { Pen } from "./pen.js";
import { crowdRadius, paintPeople } from "./people.js";
import { toMap, toPlane } from "./projection.js";

/** @import {Place, Scene} from "./scene.js" */
/** @import {Drawing, Point} from "./types.js" */
/** @import {View} from "./view.js" */

/**
 * @typedef {object} PaintOptions
 * @property {number | null} [picked] the index of a drone that stands out, while the others fade
 * @property {Drawing | null} [compared] another plan, whose drones are drawn faintly
 * @property {Point | Place | null} [selected] something to put a frame round
 * @property {boolean} [overTiles] whether a base map must show through
 */

/**
 * Paints over what the canvas holds. The caller clears it, and scales it to CSS pixels.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {Scene} scene
 * @param {View} view
 * @param {PaintOptions} [options]
 */
export function paint(context, scene, view, options = {}) {
  const { picked = null, compared = null, selected = null, overTiles = false } = options;
  const pen = new Pen(context, view, picked);
  context.save();
  paintAirspace(pen, scene.drawing, overTiles);
  scene.relief?.paint(context, view, overTiles ? 0.6 : 1);
  const seen = paintPeople(pen, scene);
  paintStations(pen, scene.drawing);
  if (compared) paintCompared(pen, compared, scene.drawing);
  if (selected) paintSelected(pen, selected, scene.drawing);
  paintFlights(pen, scene.drawing);
  paintDrones(pen, scene);
  paintLabels(pen, scene, seen);
  context.restore();
}

/** @type {(pen: Pen, drawing: Drawing, overTiles: boolean) => void} */
function paintAirspace(pen, { outline, zones, masts, mastClearance, drones, drift }, overTiles) {
  pen.draw(pen.path([outline], true), STYLES.outline);
  const lowest = drones.length ? Math.min(...drones.map((drone) => drone.z)) : 0;
  for (const { rings, ceiling } of zones) {
    // A zone is solid if it is closed at every drone's altitude.
    const closed = ceiling === null || ceiling < lowest + drift - 1e-9;
    pen.draw(pen.path(rings, true), {
      ...(ceiling === null ? STYLES.zone : STYLES.zoneWithCeiling),
      fill: closed ? CLOSED + (overTiles ? "b0" : "") : "#d55e0012",
    });
  }
  for (const mast of masts) pen.circle(mast, mastClearance, STYLES.mast);
}

/** @type {(pen: Pen, drawing: Drawing) => void} */
function paintStations(pen, { stations }) {
  const [on, off] = [false, true].map((state) => stations.filter(({ off }) => off === state));
  pen.stamp(on, stationMark(on.length > 50 ? 28 : 70));
  pen.stamp(off, MARKS.stationOff);
}

/** @type {(pen: Pen, other: Drawing, drawing: Drawing) => void} */
function paintCompared(pen, other, { origin }) {
  // The origin moves when the files change, so the other plan may be on another plane.
  /** @param {Point} point */
  const here = (point) =>
    origin && other.origin ? toPlane(origin, toMap(other.origin, point)) : point;
  for (const drone of other.drones) {
    const station = other.stations.find(({ id }) => id === drone.station);
    if (station) pen.join(here(station), here(drone), STYLES.compared);
    pen.circle(here(drone), drone.reach, { ...STYLES.reach, stroke: STYLES.compared.stroke });
  }
  pen.stamp(other.drones.map(here), MARKS.comparedDrone);
}

/**
 * Over terrain, a place's link is drawn too.
 *
 * @type {(pen: Pen, selected: Point | Place, drawing: Drawing) => void}
 */
function paintSelected(pen, selected, { drones }) {
  const link = "first" in selected && selected.first.link;
  if (link) {
    pen.join(selected, drones[link.drone], { ...STYLES.halo, width: 4 });
    pen.join(selected, drones[link.drone], { stroke: INK, width: 1.5 });
  }
  const radius = "first" in selected ? crowdRadius(selected, pen.view) : 8;
  pen.stamp([selected], { path: square((2 * radius + 12) ** 2), stroke: INK, width: 2 });
}

/** @type {(pen: Pen, drawing: Drawing) => void} */
function paintFlights(pen, { bases, range, drones }) {
  for (const base of bases) pen.circle(base, range, STYLES.range);
  drones.forEach(({ route }, d) =>
    pen.forDrone(d, () => {
      pen.draw(pen.path([route], false), STYLES.halo);
      pen.draw(pen.path([route], false), STYLES.route);
    }),
  );
  pen.stamp(bases, MARKS.base);
}

/** @type {(pen: Pen, scene: Scene) => void} */
function paintDrones(pen, { drawing: { drones, fleet, colours, drift }, feeds }) {
  drones.forEach((drone, d) =>
    pen.forDrone(d, () => {
      const stroke = fleet ? colours[d] : INK;
      const station = feeds[d];
      pen.circle(drone, drone.reach, { ...STYLES.reach, stroke });
      if (!station) return;
      if (fleet) pen.join(station, drone, STYLES.halo);
      pen.join(station, drone, { ...STYLES.backhaul, stroke, width: fleet ? 3 : 2 });
    }),
  );
  pen.stamp(
    feeds.filter((station) => station !== undefined),
    MARKS.feedingStation,
  );
  drones.forEach((drone, d) =>
    pen.forDrone(d, () => {
      if (drift > 0) pen.circle(drone, drift, STYLES.drift);
      pen.stamp([drone], fleet ? droneMark(colours[d], 230) : droneMark(STAR, 170));
    }),
  );
}
