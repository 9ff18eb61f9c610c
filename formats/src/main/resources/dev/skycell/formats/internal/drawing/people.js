// Paints the people. The more of them are in view, the plainer their marks, so that a map of
// 100,000 places stays quick. Zooming in brings the detail back.

import { groupMark, shadowRing, STANDING_MARKS, STYLES, WHITE } from "./marks.js";
import { countBy, standingOf } from "./scene.js";
import { shows, toPixel } from "./view.js";

/** @import {Pen} from "./pen.js" */
/** @import {Place, Scene} from "./scene.js" */
/** @import {Drawing} from "./types.js" */
/** @import {View} from "./view.js" */

const MOST_AT_FULL_SIZE = 1500;
/** With more places than this in view, those of a kind are dots. */
const MOST_SHAPES = 4000;
const MOST_SPOKES = 2000;
const PALE_DOT = "#b4bac3";

/**
 * Returns the radius of a crowd's disc, in pixels.
 *
 * @param {Place} place
 * @param {View} view
 */
export function crowdRadius(place, view) {
  return Math.min(26, 2.6 + 1.7 * Math.sqrt(place.count)) * (view.width < 600 ? 0.8 : 1);
}

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @returns {Place[]} those in view
 */
export function paintPeople(pen, { drawing, places }) {
  const seen = places.filter((place) => shows(pen.view, toPixel(pen.view, place), 30));
  const crowds = seen.filter((place) => place.count > 1);
  const discs = crowds.length <= MOST_AT_FULL_SIZE;
  const marked = discs ? seen.filter((place) => place.count === 1) : seen;
  paintUnserved(
    pen,
    drawing,
    marked.filter((place) => place.served === 0),
  );
  if (drawing.fleet) paintSpokes(pen, drawing, places);
  if (discs) crowds.forEach((crowd) => paintCrowd(pen, drawing, crowd));
  paintServed(
    pen,
    drawing,
    marked.filter((place) => place.served > 0),
  );
  return seen;
}

/**
 * @template Key
 * @param {Place[]} places
 * @param {(place: Place) => Key} keyOf
 */
function grouped(places, keyOf) {
  /** @type {Map<Key, Place[]>} */
  const groups = new Map();
  for (const place of places) {
    const key = keyOf(place);
    const group = groups.get(key);
    if (group) group.push(place);
    else groups.set(key, [place]);
  }
  return groups;
}

/** @type {(pen: Pen, places: Place[], colour: string, side: number) => void} */
function paintDots({ context, view }, places, colour, side) {
  context.fillStyle = colour;
  for (const place of places) {
    const { x, y } = toPixel(view, place);
    context.fillRect(x - side / 2, y - side / 2, side, side);
  }
}

/** @type {(pen: Pen, drawing: Drawing, places: Place[]) => void} */
function paintUnserved(pen, drawing, places) {
  const size = places.length > MOST_AT_FULL_SIZE ? 0.6 : 1;
  pen.forDrone(-1, () => {
    for (const [standing, some] of grouped(places, ({ first }) => standingOf(drawing, first))) {
      const beyond = standing === "beyond" || standing === "shadedBeyond";
      if (places.length <= MOST_SHAPES) pen.stamp(some, STANDING_MARKS[standing](size));
      else paintDots(pen, some, beyond ? PALE_DOT : STYLES.unservedCrowd.stroke, 1.5);
    }
  });
}

/** @type {(pen: Pen, drawing: Drawing, places: Place[]) => void} */
function paintServed(pen, drawing, places) {
  const area = pen.view.width < 600 || places.length > MOST_AT_FULL_SIZE ? 32 : 55;
  for (const [group, some] of grouped(places, (place) => place.first.group)) {
    pen.forDrone(some[0].first.drone, () => {
      if (places.length > MOST_SHAPES) {
        paintDots(pen, some, drawing.colours[group], 3);
        return;
      }
      pen.stamp(some, groupMark(drawing.colours, group, area));
      const shaded = some.filter((place) => place.first.link?.blocked);
      pen.stamp(shaded, shadowRing(7));
    });
  }
}

/**
 * A thin line to each of a drone's places shows whose they are, whatever the colours.
 *
 * @type {(pen: Pen, drawing: Drawing, places: Place[]) => void}
 */
function paintSpokes(pen, drawing, places) {
  const served = places.filter((place) => place.served > 0);
  const stride = Math.ceil(served.length / MOST_SPOKES);
  const drawn = served.filter((_, i) => i % stride === 0);
  drawing.drones.forEach((drone, d) => {
    const style = { stroke: drawing.colours[d] + (pen.picked === d ? "80" : "40") };
    pen.forDrone(d, () => {
      for (const place of drawn) if (place.drones.includes(d)) pen.join(drone, place, style);
    });
  });
}

/**
 * A crowd is a pie, with a slice for each drone or tier and a pale one for those left out.
 *
 * @type {(pen: Pen, drawing: Drawing, place: Place) => void}
 */
function paintCrowd(pen, drawing, place) {
  const { x, y } = toPixel(pen.view, place);
  const radius = crowdRadius(place, pen.view);
  const slices = [...countBy(place.users, (user) => user.group)].sort(([a], [b]) => b - a);
  const rest = drawing.planned ? STYLES.unservedCrowd : STYLES.unplannedCrowd;
  let angle = -Math.PI / 2;
  for (const [group, count] of slices) {
    const slice = new Path2D();
    const end = angle + (2 * Math.PI * count) / place.count;
    if (slices.length > 1) slice.moveTo(x, y);
    slice.arc(x, y, radius, angle, end);
    slice.closePath();
    angle = end;
    const style = group < 0 ? rest : { fill: drawing.colours[group], stroke: WHITE };
    pen.forDrone(drawing.fleet ? group : place.first.drone, () => pen.draw(slice, style));
  }
  pen.forDrone(place.first.drone, () => {
    if (place.served === 0 && drawing.planned) {
      const mark = STANDING_MARKS[standingOf(drawing, place.first)];
      pen.stamp([place], mark(Math.min(1.3, radius / 6)));
    } else if (place.first.link?.blocked) {
      pen.stamp([place], shadowRing(radius + 2.5));
    }
  });
}
