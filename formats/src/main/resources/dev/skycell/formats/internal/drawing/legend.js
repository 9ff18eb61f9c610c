// The key to a map, made of the marks that the painter uses.

import { zoneRule } from "./hit.js";
import * as marks from "./marks.js";
import { figure, whole } from "./numbers.js";
import { countBy, standingOf } from "./scene.js";

/** @import {Mark, Standing} from "./marks.js" */
/** @import {PaintOptions} from "./painter.js" */
/** @import {Scene} from "./scene.js" */

/** @typedef {{text: string, mark: Mark}} Entry */

const { MARKS, STYLES, circle, square } = marks;
const SVG = "http://www.w3.org/2000/svg";
const MOST_CEILINGS = 6;

/**
 * Returns an entry for each kind of thing that a scene has. A fleet's colours are left to a list of
 * its drones, where `groupMark` gives each its mark.
 *
 * @param {Scene} scene
 * @param {PaintOptions} [options]
 * @returns {Entry[]}
 */
export function legendOf(scene, options = {}) {
  return [...planEntries(scene, options), ...peopleEntries(scene), ...groundEntries(scene)];
}

/** @type {(wanted: unknown, text: string, mark: Mark) => Entry[]} */
const entryIf = (wanted, text, mark) => (wanted ? [{ text, mark }] : []);

/** @type {(scene: Scene, options: PaintOptions) => Entry[]} */
function planEntries({ drawing, feeds }, { compared }) {
  const { drones, fleet, drift, stations, bases, range } = drawing;
  const [anyOn, anyOff] = [false, true].map((state) => stations.some(({ off }) => off === state));
  const bends = drones.some((drone) => drone.route.length > 2);
  return [
    entryIf(
      drones.length,
      fleet ? "Drone" : "UAV",
      marks.droneMark(fleet ? marks.WHITE : marks.STAR, 80),
    ),
    entryIf(compared?.drones.length, "Kept plan", { ...MARKS.comparedDrone, path: marks.star(80) }),
    entryIf(drones.length && drift, `Drift of ${figure(drift)} m`, {
      path: circle(170),
      ...STYLES.drift,
    }),
    entryIf(drones.length, "Reach over open ground", { path: circle(200), ...STYLES.reach }),
    entryIf(anyOn, "Station", marks.stationMark(70)),
    entryIf(anyOff, "Station, switched off", MARKS.stationOff),
    entryIf(feeds.some(Boolean), "Backhaul", { path: "M-9,0H9", ...STYLES.backhaul }),
    entryIf(bases.length, "Base", MARKS.base),
    entryIf(bases.length && range, `Range of ${figure(range)} m from a base`, {
      path: circle(200),
      ...STYLES.range,
    }),
    entryIf(bends, "Route", { path: "M-9,4L0,-3H9", ...STYLES.route }),
  ].flat();
}

/** @type {(scene: Scene) => Entry[]} */
function peopleEntries({ drawing, places }) {
  const users = places.flatMap((place) => place.users);
  const tiers = countBy(users, (user) => user.tier);
  const counts = countBy(users, (user) =>
    user.tier < 0 ? standingOf(drawing, user) : user.link?.blocked ? "servedInShadow" : "served",
  );
  const drowned = users.some((user) => user.why.startsWith("drowned"));
  const beyond = `Out of reach${drowned ? ", or drowned" : ""}`;
  const inReach = users.some((user) => user.why) ? "Not served, in reach" : "Not served";
  const sight = drawing.sightlines ? ", in sight" : "";
  /** @type {[Standing, string][]} */
  const standings = [
    ["unplanned", "People"],
    ["inReach", inReach + sight],
    ["shadedInReach", `${inReach}, in a hill's shadow`],
    ["beyond", beyond + sight],
    ["shadedBeyond", `${beyond}, in a hill's shadow`],
  ];
  /** @type {(count: number | undefined, text: string, mark: Mark) => Entry[]} */
  const counted = (count, text, mark) => entryIf(count, `${text} (${whole(count ?? 0)})`, mark);
  return [
    ...drawing.tiers.map((mbps, tier) =>
      entryIf(
        drawing.planned && !drawing.fleet,
        `${figure(mbps)} Mbps (${whole(tiers.get(tier) ?? 0)})`,
        marks.groupMark(drawing.colours, tier, 70),
      ),
    ),
    counted(counts.get("servedInShadow"), "Served in a hill's shadow", marks.shadowRing(7)),
    ...standings.map(([standing, text]) =>
      counted(counts.get(standing), text, marks.STANDING_MARKS[standing](1.2)),
    ),
    entryIf(
      places.some((place) => place.count > 1),
      `Many people, sized by count${drawing.planned ? "; pale if not served" : ""}`,
      { path: circle(170), ...(drawing.planned ? STYLES.unservedCrowd : STYLES.unplannedCrowd) },
    ),
  ].flat();
}

/** @type {(scene: Scene) => Entry[]} */
function groundEntries({ drawing: { outline, zones, masts }, relief }) {
  const ceilings = [...new Set(zones.map((zone) => zone.ceiling))].slice(0, MOST_CEILINGS);
  const entries = [
    ...entryIf(outline.length, "Area searched", { path: square(170), ...STYLES.outline }),
    ...ceilings.map((ceiling) => ({
      text: zoneRule(ceiling),
      mark: { path: square(170), ...(ceiling === null ? STYLES.zone : STYLES.zoneWithCeiling) },
    })),
    ...entryIf(masts.length, "Too near a mast", { path: circle(120), ...STYLES.mast }),
  ];
  if (relief) {
    const heights = `ground from ${whole(relief.lowest)} to ${whole(relief.highest)} m`;
    entries.push({
      text: `Contours every ${figure(relief.interval)} m; ${heights}`,
      mark: { path: "M-9,3Q-3,-7 1,0T9,-3", stroke: marks.CONTOUR },
    });
  }
  return entries;
}

/**
 * Returns a mark as a small picture.
 *
 * @param {Mark} mark
 */
export function swatch({ path, fill = "none", stroke = "none", width = 1, dash = [] }) {
  /** @type {(name: string, attributes: Record<string, string | number>) => SVGElement} */
  const element = (name, attributes) => {
    const made = document.createElementNS(SVG, name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
    return made;
  };
  const picture = element("svg", {
    width: 18,
    height: 18,
    viewBox: "-9 -9 18 18",
    "aria-hidden": "true",
  });
  const dashes = dash.join(" ") || "none";
  picture.append(
    element("path", { d: path, fill, stroke, "stroke-width": width, "stroke-dasharray": dashes }),
  );
  return picture;
}

/**
 * Replaces what an element holds by a `span` for each entry, with its picture and its text.
 *
 * @param {Element} holder
 * @param {Entry[]} entries
 */
export function showLegend(holder, entries) {
  holder.replaceChildren(
    ...entries.map(({ text, mark }) => {
      const item = document.createElement("span");
      item.append(swatch(mark), text);
      return item;
    }),
  );
}
