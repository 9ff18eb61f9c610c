// The ground: its height at any spot, and its hillshade and contours.

import { CONTOUR } from "./marks.js";
import { clamp, roundStep } from "./numbers.js";
import { pixelsPerMetre } from "./view.js";

/** @import {Point, ReliefGrid} from "./types.js" */
/** @import {View} from "./view.js" */

/**
 * @typedef {object} Contour
 * @property {number} height
 * @property {boolean} heavy true of every fifth, which is labelled
 * @property {Path2D} path in metres
 * @property {Point[]} spots some points on it, for its label
 */

export class Relief {
  #heights;

  /** @param {ReliefGrid} grid */
  constructor(grid) {
    const bytes = atob(grid.levels);
    this.grid = grid;
    this.#heights = Float64Array.from(
      { length: grid.columns * grid.rows },
      (_, i) =>
        grid.lowest + grid.unit * (256 * bytes.charCodeAt(2 * i) + bytes.charCodeAt(2 * i + 1)),
    );
    this.lowest = grid.lowest;
    this.highest = this.#heights.reduce((a, b) => Math.max(a, b));
    /** The height between contours. */
    this.interval = roundStep(Math.max(1, (this.highest - this.lowest) / 16));
    this.contours = this.#contours();
    this.hillshade = this.#hillshade();
  }

  /** @param {Point} point */
  heightAt({ x, y }) {
    const { west, north, dx, dy, columns, rows } = this.grid;
    const [u, v] = [clamp((x - west) / dx, 0, columns - 1), clamp((north - y) / dy, 0, rows - 1)];
    const [column, row] = [Math.floor(u), Math.floor(v)];
    const [upper, lower] = [row, row + 1].map(
      (line) =>
        this.#node(column, line) * (column + 1 - u) + this.#node(column + 1, line) * (u - column),
    );
    return upper + (v - row) * (lower - upper);
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {View} view
   * @param {number} strength of the hillshade, from 0 to 1
   */
  paint(context, view, strength) {
    const { west, north, dx, dy, columns, rows } = this.grid;
    context.save();
    context.transform(view.a, view.b, view.c, view.d, view.e, view.f);
    context.globalCompositeOperation = "multiply";
    context.strokeStyle = CONTOUR;
    for (const { path, heavy } of this.contours) {
      context.globalAlpha = heavy ? 0.55 : 0.28;
      context.lineWidth = (heavy ? 1 : 0.8) / pixelsPerMetre(view);
      context.stroke(path);
    }
    context.globalAlpha = strength;
    context.transform(dx, 0, 0, -dy, west, north);
    context.drawImage(this.hillshade, 0.5, 0.5, columns - 1, rows - 1, 0, 0, columns - 1, rows - 1);
    context.restore();
  }

  /**
   * @param {number} column
   * @param {number} row
   */
  #node(column, row) {
    const { columns, rows } = this.grid;
    return this.#heights[clamp(row, 0, rows - 1) * columns + clamp(column, 0, columns - 1)];
  }

  /** Lit from the north-west, 45° up. It is multiplied onto the map, so it stays pale. */
  #hillshade() {
    const { dx, dy, columns, rows } = this.grid;
    const slopes = Array.from(this.#heights, (_, i) => {
      const [column, row] = [i % columns, Math.floor(i / columns)];
      return {
        east: (this.#node(column + 1, row) - this.#node(column - 1, row)) / (2 * dx),
        north: (this.#node(column, row - 1) - this.#node(column, row + 1)) / (2 * dy),
      };
    });
    // Gentle ground is made steeper, or its shape would not show.
    const total = slopes.reduce((sum, { east, north }) => sum + Math.hypot(east, north), 0);
    const stretch = clamp((0.3 * slopes.length) / total, 1, 10);
    const pixels = new ImageData(columns, rows);
    slopes.forEach(({ east, north }, i) => {
      const facing = Math.SQRT1_2 + (stretch * (east - north)) / 2;
      const light = facing / Math.hypot(1, stretch * east, stretch * north);
      pixels.data.fill(182 + 80 * Math.max(0, light), 4 * i, 4 * i + 3);
      pixels.data[4 * i + 3] = 255;
    });
    const image = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
    image.getContext("2d")?.putImageData(pixels, 0, 0);
    return image;
  }

  /** Marching squares: in each cell, a contour joins the points where it crosses the sides. */
  #contours() {
    const { columns, rows } = this.grid;
    /** @type {Map<number, Contour>} */
    const contours = new Map();
    for (let row = 0; row + 1 < rows; row++) {
      for (let column = 0; column + 1 < columns; column++) {
        const at = row * columns + column;
        const corners = [at, at + 1, at + columns + 1, at + columns];
        const heights = corners.map((corner) => this.#heights[corner]);
        const top = Math.max(...heights) / this.interval;
        for (let n = Math.floor(Math.min(...heights) / this.interval) + 1; n < top; n++) {
          const height = n * this.interval;
          const contour = contours.get(n) ?? {
            height,
            heavy: n % 5 === 0,
            path: new Path2D(),
            spots: [],
          };
          contours.set(n, contour);
          const crossings = this.#crossings(corners, height);
          crossings.forEach(({ x, y }, i) => contour.path[i % 2 ? "lineTo" : "moveTo"](x, y));
          if ((column + 7 * row) % 41 === 0) contour.spots.push(...crossings.slice(0, 1));
        }
      }
    }
    return [...contours.values()];
  }

  /**
   * @param {number[]} corners a cell's nodes, in order round it
   * @param {number} height
   * @returns {Point[]}
   */
  #crossings(corners, height) {
    const { west, north, dx, dy, columns } = this.grid;
    return corners.flatMap((from, side) => {
      const to = corners[(side + 1) % 4];
      const [start, end] = [this.#heights[from] - height, this.#heights[to] - height];
      if (start < 0 === end < 0) return [];
      const share = start / (start - end);
      const column = (1 - share) * (from % columns) + share * (to % columns);
      const row = (1 - share) * Math.floor(from / columns) + share * Math.floor(to / columns);
      return [{ x: west + column * dx, y: north - row * dy }];
    });
  }
}
