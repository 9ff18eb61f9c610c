// Which part of a site's plane a canvas shows.

import { clamp, figure, roundStep } from "./numbers.js";
import { toMap, toMercator, toPlane } from "./projection.js";

/** @import {Box, LatLon, Point} from "./types.js" */

/**
 * Takes metres to CSS pixels as a canvas's transform does: (a x + c y + e, b x + d y + f).
 *
 * @typedef {{a: number, b: number, c: number, d: number, e: number, f: number,
 *   width: number, height: number}} View
 */

/**
 * @param {Point} centre
 * @param {number} scale pixels to a metre
 * @param {number} width
 * @param {number} height
 * @returns {View}
 */
export function northUpView(centre, scale, width, height) {
  const [e, f] = [width / 2 - scale * centre.x, height / 2 + scale * centre.y];
  return { a: scale, b: 0, c: 0, d: -scale, e, f, width, height };
}

/**
 * Returns the view that lies on a Web Mercator map, such as Leaflet's. It is exact at the point of
 * the site that is nearest the middle, and about two pixels out at the edge of a view 50 km wide.
 *
 * @param {LatLon} origin the drawing's
 * @param {Box | null} bounds the scene's
 * @param {LatLon & {zoom: number}} middle of the canvas, with the zoom level of 256-pixel tiles
 * @param {number} width
 * @param {number} height
 * @returns {View}
 */
export function mercatorView(origin, bounds, middle, width, height) {
  const world = 256 * 2 ** middle.zoom;
  const centre = toMercator(middle);
  const wanted = toPlane(origin, middle);
  const x = bounds ? clamp(wanted.x, bounds.xMin, bounds.xMax) : wanted.x;
  const y = bounds ? clamp(wanted.y, bounds.yMin, bounds.yMax) : wanted.y;
  const [at, east, north] = [
    { x, y },
    { x: x + 1, y },
    { x, y: y + 1 },
  ].map((point) => {
    const spot = toMercator(toMap(origin, point));
    const across = spot.x - centre.x;
    return { x: world * (across - Math.round(across)), y: world * (spot.y - centre.y) };
  });
  const [a, b, c, d] = [east.x - at.x, east.y - at.y, north.x - at.x, north.y - at.y];
  const [e, f] = [width / 2 + at.x - a * x - c * y, height / 2 + at.y - b * x - d * y];
  return { a, b, c, d, e, f, width, height };
}

/** @type {(view: View, point: Point) => Point} */
export const toPixel = ({ a, b, c, d, e, f }, { x, y }) => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

/** @type {(view: View, pixel: Point) => Point} */
export const toMetres = ({ a, b, c, d, e, f }, { x, y }) => ({
  x: (d * (x - e) - c * (y - f)) / (a * d - b * c),
  y: (a * (y - f) - b * (x - e)) / (a * d - b * c),
});

/** @param {View} view */
export const pixelsPerMetre = (view) => Math.hypot(view.a, view.b);

/** @type {(view: View, pixel: Point, margin?: number) => boolean} */
export const shows = ({ width, height }, { x, y }, margin = 0) =>
  x >= -margin && x <= width + margin && y >= -margin && y <= height + margin;

/**
 * Returns a round distance that is about 100 pixels long.
 *
 * @param {View} view
 */
export function scaleBar(view) {
  const metres = roundStep(100 / pixelsPerMetre(view));
  return {
    pixels: metres * pixelsPerMetre(view),
    text: metres < 1000 ? `${figure(metres)} m` : `${figure(metres / 1000)} km`,
  };
}
