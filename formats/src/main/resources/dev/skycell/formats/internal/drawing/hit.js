// What is under the pointer, and what to say of it.

import { figure, whole } from "./numbers.js";
import { crowdRadius } from "./people.js";
import { countBy } from "./scene.js";
import { pixelsPerMetre, toMetres } from "./view.js";

/** @import {Link, Place, Scene} from "./scene.js" */
/** @import {Drawing, Drone, Line, Named, Point, Station, Zone} from "./types.js" */
/** @import {View} from "./view.js" */

/**
 * `index` is the item's in its list: the scene's places, or the drawing's drones, stations and so on.
 *
 * @typedef {{index: number} & (
 *   | {kind: "drone", item: Drone}
 *   | {kind: "station", item: Station}
 *   | {kind: "base" | "mast", item: Named}
 *   | {kind: "place", item: Place}
 *   | {kind: "zone", item: Zone})} Hit
 */

/**
 * Returns a drone if one is near, or else the nearest mark, or else a crowd or a zone that the
 * pixel is in.
 *
 * @param {Scene} scene
 * @param {View} view
 * @param {Point} pixel
 * @param {number} [slack] how near is near, in pixels
 * @returns {Hit | null}
 */
export function hitTest({ drawing, places }, view, pixel, slack = 12) {
  const at = toMetres(view, pixel);
  const scale = pixelsPerMetre(view);
  /** @param {Point} point */
  const away = ({ x, y }) => scale * Math.sqrt((x - at.x) ** 2 + (y - at.y) ** 2);
  let least = slack;
  /**
   * Returns the nearest item, if it is nearer than any that was found before.
   *
   * @template {string} Kind
   * @template {Point} Item
   * @param {Kind} kind
   * @param {Item[]} items
   */
  function nearer(kind, items) {
    let index = -1;
    items.forEach((item, i) => {
      if (away(item) < least) [index, least] = [i, away(item)];
    });
    return index < 0 ? null : { kind, index, item: items[index] };
  }

  const drone = nearer("drone", drawing.drones);
  if (drone) return drone;
  const mark = [
    nearer("station", drawing.stations),
    nearer("base", drawing.bases),
    nearer("mast", drawing.masts),
    nearer("place", places),
  ].findLast((hit) => hit !== null);
  if (mark) return mark;
  const crowd = places.findIndex((place) => away(place) < crowdRadius(place, view));
  if (crowd >= 0) return { kind: "place", index: crowd, item: places[crowd] };
  const zone = drawing.zones.findLastIndex(({ rings }) => encloses(rings, at));
  return zone < 0 ? null : { kind: "zone", index: zone, item: drawing.zones[zone] };
}

/**
 * A point is inside if a ray from it to the east crosses the rings an odd number of times.
 *
 * @type {(rings: Line[], point: Point) => boolean}
 */
function encloses(rings, { x, y }) {
  let inside = false;
  for (const ring of rings) {
    ring.forEach(([x1, y1], i) => {
      const [x2, y2] = ring[(i + 1) % ring.length];
      if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) inside = !inside;
    });
  }
  return inside;
}

/**
 * Returns a tooltip. It holds users' names, so it must be shown as text and never as markup.
 *
 * @param {Scene} scene
 * @param {Hit} hit
 * @returns {string}
 */
export function describe({ drawing }, { kind, item }) {
  switch (kind) {
    case "drone": {
      const feed = item.station === null ? "on its own backhaul" : `fed by ${item.station}`;
      return `${item.id}: ${figure(item.z)} m up, ${feed}`;
    }
    case "station":
      return `Station ${item.id}${item.off ? ", switched off" : ""}`;
    case "base":
      return `Base ${item.id}`;
    case "mast":
      return `Mast ${item.id}`;
    case "zone":
      return (item.name ? `${item.name}: ` : "") + zoneRule(item.ceiling);
    case "place": {
      const from = drawing.fleet && item.served ? `, from ${serversOf(drawing, item)}` : "";
      const sight = item.first.link ? `, ${sightOf(item.first.link)}` : "";
      return `${item.id}: ${ratesOf(drawing, item)}${from}${sight}`;
    }
  }
}

/** @param {number | null} ceiling */
export const zoneRule = (ceiling) =>
  ceiling === null ? "No-fly zone" : `No-fly above ${figure(ceiling)} m`;

/** @param {Link} link */
export const sightOf = (link) => (link.blocked ? "in a hill's shadow" : "in sight");

/** @type {(drawing: Drawing, place: Place) => string} */
export const serversOf = ({ drones }, place) => place.drones.map((d) => drones[d].id).join(", ");

/**
 * Says what the people of a place get, the fastest first.
 *
 * @type {(drawing: Drawing, place: Place) => string}
 */
export function ratesOf({ planned, tiers }, { users, count }) {
  if (!planned) return count === 1 ? "1 person" : `${whole(count)} people`;
  const why = users.find((user) => user.why)?.why;
  return [...countBy(users, (user) => tiers[user.tier] ?? 0)]
    .sort(([a], [b]) => b - a)
    .map(([mbps, some]) => {
      const rate = mbps ? `${figure(mbps)} Mbps` : `not served${why ? `: ${why}` : ""}`;
      return count === 1 ? rate : `${some} ${mbps ? "at " : ""}${rate}`;
    })
    .join(", ");
}
