// A drawing's data, arranged once for painting, pointing and listing.

import { Relief } from "./relief.js";

/** @import {Standing} from "./marks.js" */
/** @import {Box, Drawing, LinkRow, Point, Station} from "./types.js" */

/**
 * @typedef {object} Link
 * @property {number} drone
 * @property {number} ground
 * @property {number} antenna
 * @property {number | null} lossDb
 * @property {boolean} blocked
 * @property {number} samples
 * @property {[steps: number, ground: number][]} edges
 */

/**
 * A UserRow with names. Its `group` gives its colour and shape: its drone in a fleet, and otherwise
 * its tier, or -1 if it is not served.
 *
 * @typedef {{id: string, tier: number, hz: number, pays: number, drone: number, count: number,
 *   why: string, group: number, link: Link | null}} User
 */

/**
 * The people of one row of a list, such as hall#1 to hall#40, or one person.
 *
 * @typedef {object} Place
 * @property {string} id
 * @property {number} x
 * @property {number} y
 * @property {User[]} users
 * @property {number} count how many people
 * @property {number} served how many of them are served
 * @property {number[]} drones those that serve it
 * @property {User} first one who is served, if any is
 */

/**
 * @typedef {object} Scene
 * @property {Drawing} drawing
 * @property {Place[]} places the largest first
 * @property {(Station | undefined)[]} feeds each drone's station
 * @property {Link[]} links
 * @property {Relief | null} relief
 * @property {Box | null} bounds what a map should show at first; null if there is nothing
 */

/**
 * @param {Drawing} drawing
 * @param {Scene | null} [earlier] a scene whose relief is used again, if the ground is the same
 * @returns {Scene}
 */
export function sceneOf(drawing, earlier) {
  const links = drawing.sightlines?.links.map(linkOf) ?? [];
  const places = placesOf(drawing, links);
  const feeds = drawing.drones.map((drone) =>
    drawing.stations.find((station) => station.id === drone.station),
  );
  const sameGround = JSON.stringify(earlier?.drawing.relief) === JSON.stringify(drawing.relief);
  const relief =
    earlier && sameGround ? earlier.relief : drawing.relief && new Relief(drawing.relief);
  return { drawing, places, feeds, links, relief, bounds: boundsOf(drawing, places, feeds) };
}

/** @returns {Drawing} one with nothing in it */
export function emptyDrawing() {
  return {
    origin: null,
    planned: false,
    fleet: false,
    colours: [],
    tiers: [],
    drift: 0,
    outline: [],
    zones: [],
    masts: [],
    mastClearance: 0,
    stations: [],
    bases: [],
    range: 0,
    drones: [],
    users: [],
    relief: null,
    sightlines: null,
  };
}

/**
 * Returns how someone who is not served stands.
 *
 * @param {Drawing} drawing
 * @param {User} user
 * @returns {Standing}
 */
export function standingOf(drawing, { why, link }) {
  if (!drawing.planned) return "unplanned";
  const beyond = why === "out of reach" || why === "drowned by interference";
  if (link?.blocked) return beyond ? "shadedBeyond" : "shadedInReach";
  return beyond ? "beyond" : "inReach";
}

/**
 * Counts people by some key, in the order that the keys first come.
 *
 * @template Key
 * @param {User[]} users
 * @param {(user: User) => Key} keyOf
 */
export function countBy(users, keyOf) {
  /** @type {Map<Key, number>} */
  const counts = new Map();
  for (const user of users) {
    const key = keyOf(user);
    counts.set(key, (counts.get(key) ?? 0) + user.count);
  }
  return counts;
}

/** @type {(row: LinkRow) => Link} */
function linkOf([drone, ground, antenna, lossDb, blocked, samples, edges]) {
  return { drone, ground, antenna, lossDb, blocked: blocked === 1, samples, edges };
}

/**
 * @param {Drawing} drawing
 * @param {Link[]} links
 */
function placesOf(drawing, links) {
  /** @type {Map<string, Place>} */
  const places = new Map();
  drawing.users.forEach(([id, x, y, tier, hz, pays, drone, count, why], i) => {
    const link = drawing.sightlines ? links[drawing.sightlines.users[i]] : null;
    const group = drawing.fleet ? drone : tier;
    const user = { id, tier, hz, pays, drone, count, why, group, link };
    const name = id.replace(/#\d+$/, "");
    const key = `${x},${y},${name}`;
    let place = places.get(key);
    if (place) {
      place.id = name;
    } else {
      place = { id, x, y, users: [], count: 0, served: 0, drones: [], first: user };
      places.set(key, place);
    }
    place.users.push(user);
    place.count += count;
    if (drone < 0) return;
    if (place.served === 0) place.first = user;
    place.served += count;
    if (!place.drones.includes(drone))
      place.drones = [...place.drones, drone].sort((a, b) => a - b);
  });
  return [...places.values()].sort((a, b) => b.count - a.count);
}

/**
 * @param {Drawing} drawing
 * @param {Place[]} places
 * @param {(Station | undefined)[]} feeds
 * @returns {Box | null}
 */
function boundsOf(drawing, places, feeds) {
  /** @type {(corner: number[]) => Point} */
  const point = ([x, y]) => ({ x, y });
  const planned = [
    ...places,
    ...drawing.outline.map(point),
    ...drawing.drones.flatMap((drone) => drone.route.map(point)),
    ...feeds.filter((station) => station !== undefined),
  ];
  // Towers and zones may cover a whole country, so they count only if there is nothing else.
  const points = planned.length
    ? planned
    : [
        ...drawing.stations,
        ...drawing.bases,
        ...drawing.masts,
        ...drawing.zones.flatMap((zone) => zone.rings[0].map(point)),
      ];
  if (!points.length) return null;
  const box = { xMin: Infinity, xMax: -Infinity, yMin: Infinity, yMax: -Infinity };
  for (const { x, y } of points) {
    box.xMin = Math.min(box.xMin, x);
    box.xMax = Math.max(box.xMax, x);
    box.yMin = Math.min(box.yMin, y);
    box.yMax = Math.max(box.yMax, y);
  }
  return box;
}
