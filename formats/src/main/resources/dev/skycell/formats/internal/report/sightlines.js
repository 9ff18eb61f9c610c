// The links over terrain, and the ground along each.

import { d3 } from "./page.js";

/** @import {Relief} from "../drawing/relief.js" */
/** @import {Link, Place, Scene} from "../drawing/scene.js" */
/** @import {Named, Point, Sightlines} from "../drawing/types.js" */

/** @typedef {Named & {link: Link, place?: Place}} End A link's ground end: a place or a station. */

/**
 * The ground, the ray, the Earth's bulge and the first Fresnel zone's radius, `at` some distance.
 *
 * @typedef {{at: number, ground: number, ray: number, bulge: number, fresnel: number}} Sample
 */

/** @type {(place: Place) => End} */
export function placeEnd(place) {
  const { id, x, y, first } = place;
  return { id, x, y, place, link: /** @type {Link} */ (first.link) };
}

/** @type {(scene: Scene) => End[]} */
export function backhaulEnds({ drawing, feeds, links }) {
  return (drawing.sightlines?.backhauls ?? []).flatMap((index, d) =>
    index !== null && feeds[d] ? [{ ...feeds[d], link: links[index] }] : [],
  );
}

/** @param {Link | null} link */
export const decibels = (link) => link?.lossDb?.toFixed(1) ?? "";

/**
 * Returns the nearest place that lies roughly in a direction.
 *
 * @param {Place[]} places
 * @param {Point} from
 * @param {Point} direction
 */
export function neighbour(places, from, direction) {
  /** @param {Point} to */
  const ahead = ({ x, y }) => (x - from.x) * direction.x + (y - from.y) * direction.y;
  /** @param {Point} to */
  const aside = ({ x, y }) => Math.abs((x - from.x) * direction.y - (y - from.y) * direction.x);
  return d3.least(
    places.filter((place) => ahead(place) > 0),
    (place) => ahead(place) + 2 * aside(place),
  );
}

/**
 * Returns the ground along a link. The relief is coarser than the raster. But the link's edges are
 * exact, and no other sample can stand higher than they allow, so a profile that is held to them
 * gives the stated loss.
 *
 * @param {Scene} scene one over terrain
 * @param {End} end
 */
export function profileOf(scene, { x, y, link }) {
  const relief = /** @type {Relief} */ (scene.relief);
  const { step, wavelength, earthRadius, droneHeights } = /** @type {Sightlines} */ (
    scene.drawing.sightlines
  );
  const drone = scene.drawing.drones[link.drone];
  const length = Math.hypot(drone.x - x, drone.y - y);
  const start = link.ground + link.antenna;
  const end = droneHeights[link.drone] - scene.drawing.drift;
  /** @type {(at: number, ground: number) => Sample} */
  const sample = (at, ground) => ({
    at,
    ground,
    ray: start + (end - start) * (at / length || 0),
    bulge: (at * (length - at)) / (2 * earthRadius),
    fresnel: Math.sqrt((wavelength * at * (length - at)) / length) || 0,
  });
  const edges = link.edges.map(([steps, ground]) => sample(steps * step, ground));
  /** @param {Sample} point */
  const aboveRay = (point) => point.ground + point.bulge - point.ray;
  /** @param {Sample} point */
  const mostAboveRay = (point) =>
    link.blocked
      ? Math.min(
          (aboveRay(edges[0]) * point.at) / edges[0].at,
          (aboveRay(edges[1]) * (length - point.at)) / (length - edges[1].at),
        )
      : (aboveRay(edges[0]) * point.fresnel) / edges[0].fresnel;
  const between = d3.range(1, link.samples + 1).map((steps) => {
    const share = (steps * step) / length;
    const ground = relief.heightAt({ x: x + (drone.x - x) * share, y: y + (drone.y - y) * share });
    const point = sample(steps * step, ground);
    point.ground -= Math.max(0, aboveRay(point) - mostAboveRay(point));
    return edges.find((edge) => edge.at === point.at) ?? point;
  });
  const under = droneHeights[link.drone] - drone.z;
  const points = [sample(0, link.ground), ...between, sample(length, under)];
  return { length, start, end, edges, sample, points };
}
