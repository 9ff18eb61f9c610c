// Paints a base map's Web Mercator tiles on the site's own plane.

import { clamp } from "../drawing/numbers.js";
import { fromMercator, toMap, toMercator, toPlane } from "../drawing/projection.js";
import { toMetres, toPixel } from "../drawing/view.js";

/** @import {LatLon, Point} from "../drawing/types.js" */
/** @import {View} from "../drawing/view.js" */

const DEEPEST_ZOOM = 19;
const MOST_ACROSS = 16;

/**
 * @param {string} template an address with {z}, {x} and {y} in it
 * @param {LatLon} origin
 * @param {() => void} onLoad called when a tile has come
 * @returns {(context: CanvasRenderingContext2D, view: View) => void}
 */
export function tilePainter(template, origin, onLoad) {
  /** @type {Map<string, HTMLImageElement>} */
  const images = new Map();

  /** @type {(zoom: number, column: number, row: number) => HTMLImageElement} */
  function image(zoom, column, row) {
    const src = template
      .replaceAll("{z}", String(zoom))
      .replaceAll("{x}", String((column + 2 ** zoom) % 2 ** zoom))
      .replaceAll("{y}", String(row));
    const tile = images.get(src) ?? Object.assign(new Image(), { onload: onLoad, src });
    images.set(src, tile);
    return tile;
  }

  return (context, view) => {
    /** @param {Point} pixel */
    const onWorld = (pixel) => toMercator(toMap(origin, toMetres(view, pixel)));
    const from = onWorld({ x: 0, y: 0 });
    const to = onWorld({ x: view.width, y: view.height });
    // The view may cross the antimeridian.
    const wide = (to.x - from.x + 1) % 1;
    const zoom = clamp(Math.round(Math.log2(view.width / 256 / wide)), 0, DEEPEST_ZOOM);
    const count = 2 ** zoom;
    /** @type {(column: number, row: number) => Point} */
    const corner = (column, row) =>
      toPixel(view, toPlane(origin, fromMercator({ x: column / count, y: row / count })));
    const [left, top] = [Math.floor(from.x * count), Math.floor(Math.max(0, from.y) * count)];
    const right = Math.min(left + MOST_ACROSS, (from.x + wide) * count);
    const bottom = Math.min(top + MOST_ACROSS, Math.min(1, to.y) * count);
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const tile = image(zoom, column, row);
        if (!tile.naturalWidth) continue;
        const [at, east, south] = [
          corner(column, row),
          corner(column + 1, row),
          corner(column, row + 1),
        ];
        context.save();
        context.transform(east.x - at.x, east.y - at.y, south.x - at.x, south.y - at.y, at.x, at.y);
        // A little too large, so that no seam shows.
        context.drawImage(tile, 0, 0, 1.003, 1.003);
        context.restore();
      }
    }
  };
}
