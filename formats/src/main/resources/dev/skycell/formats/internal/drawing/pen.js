// Draws marks, lines and circles on a canvas, for positions in metres.

import { pixelsPerMetre, shows, toPixel } from "./view.js";

/** @import {Mark, Style} from "./marks.js" */
/** @import {Line, Point} from "./types.js" */
/** @import {View} from "./view.js" */

const FADED = 0.14;

export class Pen {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {View} view
   * @param {number | null} picked the drone that stands out, if any does
   */
  constructor(context, view, picked) {
    this.context = context;
    this.view = view;
    this.picked = picked;
  }

  /** @param {number} drone */
  hides(drone) {
    return this.picked !== null && drone !== this.picked;
  }

  /**
   * Draws what belongs to a drone, faintly if another is picked out.
   *
   * @param {number} drone
   * @param {() => void} draw
   */
  forDrone(drone, draw) {
    this.context.globalAlpha = this.hides(drone) ? FADED : 1;
    draw();
    this.context.globalAlpha = 1;
  }

  /**
   * @param {Point[]} points
   * @param {Mark} mark
   */
  stamp(points, mark) {
    const shape = new Path2D(mark.path);
    this.#use(mark);
    for (const point of points) {
      const pixel = toPixel(this.view, point);
      if (!shows(this.view, pixel, 40)) continue;
      this.context.save();
      this.context.translate(pixel.x, pixel.y);
      if (mark.fill) this.context.fill(shape);
      if (mark.stroke) this.context.stroke(shape);
      this.context.restore();
    }
  }

  /**
   * Returns lines as a path in pixels.
   *
   * @param {Line[]} lines
   * @param {boolean} closed
   */
  path(lines, closed) {
    const path = new Path2D();
    for (const line of lines) {
      line.forEach(([x, y], i) => {
        const pixel = toPixel(this.view, { x, y });
        path[i ? "lineTo" : "moveTo"](pixel.x, pixel.y);
      });
      if (closed) path.closePath();
    }
    return path;
  }

  /**
   * @param {Point} from
   * @param {Point} to
   * @param {Style} style
   */
  join(from, to, style) {
    /** @type {Line} */
    const line = [
      [from.x, from.y],
      [to.x, to.y],
    ];
    this.draw(this.path([line], false), style);
  }

  /**
   * @param {Point} centre
   * @param {number} metres its radius
   * @param {Style} style
   */
  circle(centre, metres, style) {
    const pixel = toPixel(this.view, centre);
    const radius = metres * pixelsPerMetre(this.view);
    if (!shows(this.view, pixel, radius)) return;
    const path = new Path2D();
    path.arc(pixel.x, pixel.y, radius, 0, 2 * Math.PI);
    this.draw(path, style);
  }

  /**
   * @param {Path2D} path in pixels
   * @param {Style} style
   */
  draw(path, style) {
    this.#use(style);
    if (style.fill) this.context.fill(path, "evenodd");
    if (style.stroke) this.context.stroke(path);
  }

  /** @param {Style} style */
  #use({ fill, stroke, width = 1, dash = [] }) {
    if (fill) this.context.fillStyle = fill;
    if (stroke) this.context.strokeStyle = stroke;
    this.context.lineWidth = width;
    this.context.setLineDash(dash);
  }
}
