// The report's map: one canvas, which is painted again on each zoom.

import { describe, hitTest } from "../drawing/hit.js";
import { clamp } from "../drawing/numbers.js";
import { paint } from "../drawing/painter.js";
import { northUpView, scaleBar, shows, toMetres, toPixel } from "../drawing/view.js";
import { byId, d3, drawToFit, toggle } from "./page.js";
import { backhaulEnds, neighbour, placeEnd } from "./sightlines.js";
import { tilePainter } from "./tiles.js";

/** @import {ZoomBehavior} from "d3" */
/** @import {Hit} from "../drawing/hit.js" */
/** @import {Scene} from "../drawing/scene.js" */
/** @import {Box, Point} from "../drawing/types.js" */
/** @import {Heat} from "./heat.js" */
/** @import {Choice} from "./page.js" */
/** @import {End} from "./sightlines.js" */
/** @import {Plan} from "./types.js" */

/** @type {Record<string, Point | undefined>} */
const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/**
 * Returns the view of a whole box, as high as suits its shape.
 *
 * @param {Box} box
 * @param {number} width
 */
function wholeView({ xMin, xMax, yMin, yMax }, width) {
  const [wide, deep] = [Math.max(20, xMax - xMin), Math.max(20, yMax - yMin)];
  const height = clamp(Math.round((width * deep) / wide), 300, 640);
  const scale = Math.min((width - 50) / wide, (height - 70) / deep);
  return northUpView({ x: (xMin + xMax) / 2, y: (yMin + yMax) / 2 }, scale, width, height);
}

/**
 * @param {Plan} plan
 * @param {Scene} scene
 * @param {Heat | null} heat
 * @param {Choice<number | null>} picked
 * @param {Choice<End> | null} profiled
 */
export function showMap(plan, scene, heat, picked, profiled) {
  const canvas = /** @type {HTMLCanvasElement} */ (byId("map").querySelector("canvas"));
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const bounds = /** @type {Box} */ (scene.bounds);
  const tiles = plan.tiles && plan.origin && tilePainter(plan.tiles.template, plan.origin, draw);
  /** @type {ZoomBehavior<HTMLCanvasElement, unknown>} */
  const zoom = d3.zoom();
  const surface = d3.select(canvas).call(zoom.scaleExtent([0.2, 500]).on("zoom", draw));
  let whole = wholeView(bounds, byId("map").clientWidth);
  let view = whole;

  function draw() {
    const { width, height } = whole;
    const zoomed = d3.zoomTransform(canvas);
    const [x, y] = zoomed.invert([width / 2, height / 2]);
    view = northUpView(toMetres(whole, { x, y }), zoomed.k * whole.a, width, height);
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, width, height);
    tiles?.(context, view);
    heat?.paint(context, view);
    paint(context, scene, view, {
      picked: picked.value,
      selected: profiled?.value.place,
      overTiles: tiles !== null,
    });
    const bar = scaleBar(view);
    d3.select("#scale").style("width", `${bar.pixels}px`).text(bar.text);
  }

  /** @param {MouseEvent} event */
  function under(event) {
    const [x, y] = d3.pointer(event);
    const hit = hitTest(scene, view, { x, y });
    // A lone drone cannot be picked out, so it gives way to a user below it.
    const below =
      hit?.kind === "drone" && !plan.fleet
        ? hitTest({ ...scene, drawing: { ...plan, drones: [], zones: [] } }, view, { x, y })
        : null;
    return below ?? hit;
  }

  /** @param {Hit | null} hit */
  function showTip(hit) {
    byId("tip").hidden = !hit;
    byId("tip").textContent = hit && describe(scene, hit);
  }

  /** @param {Hit | null} hit */
  function choose(hit) {
    if (plan.fleet) {
      const server = hit?.kind === "place" ? hit.item.drones[0] : null;
      toggle(picked, hit?.kind === "drone" ? hit.index : (server ?? null));
    }
    if (!profiled || !hit) return;
    const end =
      hit.kind === "place"
        ? placeEnd(hit.item)
        : backhaulEnds(scene).find(
            ({ link }) =>
              hit.item === plan.drones[link.drone] || hit.item === scene.feeds[link.drone],
          );
    if (end) profiled.set(end);
  }

  /** @param {KeyboardEvent} event */
  function step(event) {
    const direction = ARROWS[event.key];
    if (!profiled || !direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = neighbour(scene.places, profiled.value, direction);
    if (!next) return;
    profiled.set(placeEnd(next));
    const { x, y } = toPixel(whole, next);
    if (!shows(view, toPixel(view, next))) zoom.translateTo(surface, x, y);
  }

  surface
    .on("pointermove click", (event) => showTip(under(event)))
    .on("mouseleave", () => showTip(null))
    .on("click.choose", (event) => choose(under(event)));
  d3.select("#zoom-in").on("click", () => zoom.scaleBy(surface, 2));
  d3.select("#zoom-out").on("click", () => zoom.scaleBy(surface, 0.5));
  d3.select("#zoom-reset").on("click", () => zoom.transform(surface, d3.zoomIdentity));
  if (plan.tiles) d3.select("#attribution").property("hidden", false).text(plan.tiles.attribution);
  if (profiled) {
    surface
      .attr("tabindex", 0)
      .attr("role", "application")
      .attr(
        "aria-label",
        "Map of the ground, the users, the stations and where to hover. The arrow keys pick a user, for the profile below",
      )
      .on("keydown", step);
    profiled.onChange(draw);
  }
  picked.onChange(draw);
  drawToFit(() => {
    whole = wholeView(bounds, byId("map").clientWidth);
    canvas.width = whole.width * devicePixelRatio;
    canvas.height = whole.height * devicePixelRatio;
    draw();
  });
}
