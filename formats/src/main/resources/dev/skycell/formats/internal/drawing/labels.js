// Names things on the map, in the spots where the words hide the least.

import { CONTOUR, INK, ROUTE, UNSERVED, WHITE, ZONE } from "./marks.js";
import { clamp, figure } from "./numbers.js";
import { crowdRadius } from "./people.js";
import { shows, toPixel } from "./view.js";

/** @import {Pen} from "./pen.js" */
/** @import {Place, Scene} from "./scene.js" */
/** @import {Point, Zone} from "./types.js" */

/**
 * @typedef {object} Lettering
 * @property {string} colour
 * @property {boolean} [bold]
 * @property {boolean} [needed] whether it is written even if no spot is clear of people
 */

const MOST_OF_A_KIND = 60;
const MOST_LETTERS = 30;
const HALF_HEIGHT = 8;
/** The side of the cells, in pixels, in which it is noted what the map holds. */
const CELL = 4;
/** What it costs to hide a cell of each kind. */
const COSTS = { line: 1, unserved: 3, served: 30, symbol: 3000 };
/** How far from its mark a label may stand. Beyond the first, it gets a line. */
const GAPS = [12, 26, 44, 68, 100, 140];
/** In turns from the east: above and below first, then the sides and the corners. */
const DIRECTIONS = [0.75, 0.25, 0, 0.5, 0.875, 0.625, 0.125, 0.375];

class Labeller {
  #pen;
  #columns;
  #costs;

  /** @param {Pen} pen */
  constructor(pen) {
    this.#pen = pen;
    this.#columns = Math.floor(pen.view.width / CELL) + 1;
    this.#costs = new Uint16Array(this.#columns * (Math.floor(pen.view.height / CELL) + 1));
  }

  /**
   * Notes that something is drawn at a point.
   *
   * @param {Point} point
   * @param {number} radius in pixels
   * @param {number} cost
   */
  avoid(point, radius, cost) {
    const pixel = toPixel(this.#pen.view, point);
    if (shows(this.#pen.view, pixel, radius)) this.#take(pixel, radius, radius, cost);
  }

  /**
   * Notes a line, by some points along it.
   *
   * @param {Point} from
   * @param {Point} to
   */
  avoidLine(from, to) {
    for (let share = 0; share < 1; share += 1 / 64) {
      const point = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
      this.avoid(point, 1, COSTS.line);
    }
  }

  /**
   * Writes beside a mark, or further off if that hides less.
   *
   * @param {string} text
   * @param {Point} point
   * @param {Lettering} lettering
   */
  beside(text, point, lettering) {
    const from = toPixel(this.#pen.view, point);
    if (!shows(this.#pen.view, from)) return;
    const half = this.#measure(text, lettering);
    const spots = GAPS.slice(0, lettering.needed ? undefined : 2).flatMap((gap) =>
      DIRECTIONS.map((turns) => {
        const [u, v] = [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
        const edge = { x: from.x + gap * u, y: from.y + gap * v };
        const [x, y] = [edge.x + half * Math.round(u), edge.y + HALF_HEIGHT * Math.round(v)];
        return { x, y, edge, gap, start: { x: from.x + 9 * u, y: from.y + 9 * v } };
      }),
    );
    const spot = this.#best(spots, half, lettering);
    if (!spot) return;
    if (spot.gap > GAPS[0]) {
      const leader = new Path2D(`M${spot.start.x},${spot.start.y}L${spot.edge.x},${spot.edge.y}`);
      this.#pen.draw(leader, { stroke: lettering.colour, width: 0.8 });
    }
    this.#write(text, spot, half, lettering);
  }

  /**
   * Writes on the first of some pixels that is clear.
   *
   * @param {string} text
   * @param {Point[]} spots
   * @param {Lettering} lettering
   */
  upon(text, spots, lettering) {
    const half = this.#measure(text, lettering);
    const spot = this.#best(spots, half, lettering);
    if (spot) this.#write(text, spot, half, lettering);
  }

  /**
   * Sets the font, and returns half of the text's width.
   *
   * @param {string} text
   * @param {Lettering} lettering
   */
  #measure(text, { bold, needed }) {
    this.#pen.context.font = `${bold ? 600 : 400} ${needed ? 13 : 12}px system-ui, sans-serif`;
    return this.#pen.context.measureText(shortened(text)).width / 2 + 2;
  }

  /**
   * @template {Point & {gap?: number}} Spot
   * @param {Spot[]} spots the best liked first
   * @param {number} half
   * @param {Lettering} lettering
   */
  #best(spots, half, { needed }) {
    const { width, height } = this.#pen.view;
    let best = null;
    let least = needed ? Infinity : 1;
    for (const spot of spots) {
      const { x, y, gap = 0 } = spot;
      if (x < half || x > width - half || y < HALF_HEIGHT || y > height - HALF_HEIGHT) continue;
      let hidden = 0;
      this.#visit(spot, half, HALF_HEIGHT, (cell) => (hidden += this.#costs[cell]));
      if (hidden === 0) return spot;
      // Where there are people everywhere, going further gains too little.
      const cost = hidden * (1 + gap / 100);
      if (cost < least) [best, least] = [spot, cost];
    }
    return best;
  }

  /** @type {(text: string, spot: Point, half: number, lettering: Lettering) => void} */
  #write(text, spot, half, { colour }) {
    const { context } = this.#pen;
    context.textAlign = "center";
    context.textBaseline = "middle";
    context.lineJoin = "round";
    context.lineWidth = 3;
    context.strokeStyle = WHITE;
    context.fillStyle = colour;
    context.setLineDash([]);
    context.strokeText(shortened(text), spot.x, spot.y);
    context.fillText(shortened(text), spot.x, spot.y);
    this.#take(spot, half, HALF_HEIGHT, COSTS.symbol);
  }

  /** @type {(middle: Point, across: number, down: number, cost: number) => void} */
  #take(middle, across, down, cost) {
    this.#visit(middle, across, down, (cell) => {
      this.#costs[cell] = Math.max(this.#costs[cell], cost);
    });
  }

  /** @type {(middle: Point, across: number, down: number, act: (cell: number) => void) => void} */
  #visit({ x, y }, across, down, act) {
    const { width, height } = this.#pen.view;
    const left = Math.floor(Math.max(0, x - across) / CELL);
    const right = Math.min(width, x + across) / CELL;
    const bottom = Math.min(height, y + down) / CELL;
    for (let row = Math.floor(Math.max(0, y - down) / CELL); row < bottom; row++) {
      for (let column = left; column < right; column++) act(row * this.#columns + column);
    }
  }
}

/** @param {string} text */
function shortened(text) {
  return text.length > MOST_LETTERS ? text.slice(0, MOST_LETTERS - 1) + "…" : text;
}

/**
 * Returns the pixels of a coarse grid that are inside a zone, the most central first.
 *
 * @type {(pen: Pen, zone: Zone) => Point[]}
 */
function spotsIn(pen, zone) {
  const { context, view } = pen;
  let [left, right, top, bottom] = [view.width, 0, view.height, 0];
  for (const [x, y] of zone.rings[0]) {
    const pixel = toPixel(view, { x, y });
    const [u, v] = [clamp(pixel.x, 0, view.width), clamp(pixel.y, 0, view.height)];
    [left, right] = [Math.min(left, u), Math.max(right, u)];
    [top, bottom] = [Math.min(top, v), Math.max(bottom, v)];
  }
  if (right - left < 12 || bottom - top < 12) return [];
  const path = pen.path(zone.rings, true);
  const toDevice = context.getTransform();
  const shares = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9];
  return shares
    .flatMap((u) =>
      shares.map((v) => ({ x: left + u * (right - left), y: top + v * (bottom - top) })),
    )
    .filter((spot) => {
      const { x, y } = toDevice.transformPoint(spot);
      return context.isPointInPath(path, x, y, "evenodd");
    });
}

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {Place[]} seen the places in view
 */
export function paintLabels(pen, { drawing, feeds, relief }, seen) {
  const { drones, stations, bases, zones } = drawing;
  const labeller = new Labeller(pen);
  /** @type {<Thing extends Point>(things: Thing[]) => Thing[]} */
  const inView = (things) => things.filter((thing) => shows(pen.view, toPixel(pen.view, thing)));
  for (const place of seen) {
    const radius = place.count > 1 ? crowdRadius(place, pen.view) : place.served ? 4 : 2;
    labeller.avoid(place, radius, place.served ? COSTS.served : COSTS.unserved);
  }
  for (const symbol of [...drones, ...stations, ...bases]) labeller.avoid(symbol, 7, COSTS.symbol);
  drones.forEach((drone, d) => {
    if (feeds[d]) labeller.avoidLine(drone, feeds[d]);
    const turns = drone.route.map(([x, y]) => ({ x, y }));
    turns.slice(1).forEach((turn, i) => labeller.avoidLine(turns[i], turn));
  });

  const shown = drones.filter((_, d) => !pen.hides(d));
  for (const drone of shown) {
    const height = shown.length <= 4 ? `, ${Math.round(drone.z)} m` : "";
    const frequency = drawing.fleet && drone.frequency ? `, f${drone.frequency}` : "";
    labeller.beside(drone.id + height + frequency, drone, {
      colour: INK,
      bold: true,
      needed: true,
    });
  }
  const feeding = new Set(feeds.filter((_, d) => !pen.hides(d)));
  for (const station of feeding) {
    if (station) labeller.beside(station.id, station, { colour: INK, bold: true, needed: true });
  }
  const nearBases = inView(bases).slice(0, MOST_OF_A_KIND);
  for (const base of nearBases) {
    labeller.beside(base.id, base, { colour: ROUTE, bold: true, needed: nearBases.length <= 4 });
  }
  let named = 0;
  for (const zone of zones) {
    if (!zone.name || named === MOST_OF_A_KIND) continue;
    const spots = spotsIn(pen, zone);
    if (spots.length) named++;
    labeller.upon(zone.name, spots, { colour: ZONE, bold: true });
  }
  /** @param {Point} at */
  const fromDrones = (at) =>
    Math.min(1e9, ...drones.map(({ x, y }) => Math.hypot(at.x - x, at.y - y)));
  const others = inView(stations)
    .filter((station) => !feeding.has(station))
    .map((station) => ({ station, away: fromDrones(station) }))
    .sort((a, b) => a.away - b.away);
  for (const { station } of others.slice(0, MOST_OF_A_KIND)) {
    const text = station.off ? `${station.id} (off)` : station.id;
    labeller.beside(text, station, { colour: station.off ? UNSERVED : INK });
  }
  for (const { height, heavy, spots } of relief?.contours ?? []) {
    if (!heavy) continue;
    const pixels = spots.map((spot) => toPixel(pen.view, spot));
    /** @param {Point} pixel */
    const offCentre = ({ x, y }) => Math.hypot(x - pen.view.width / 2, y - pen.view.height / 2);
    pixels.sort((a, b) => offCentre(a) - offCentre(b));
    labeller.upon(figure(height), pixels, { colour: CONTOUR });
  }
}
