// Keeps the shared painter's picture on the map as that moves.

import { paint } from "../../drawing/painter.js";
import { scaleBar } from "../../drawing/view.js";
import { make } from "../dom.js";
import { currentJob, state, watch } from "../model/state.js";
import { L } from "./leaflet.js";

/** @import {PaintOptions} from "../../drawing/painter.js" */
/** @import {View} from "../../drawing/view.js" */
/** @import {SiteMap} from "./site-map.js" */

/** A picture that takes longer is slid and stretched while the map moves, and painted after. */
const QUICK_MILLISECONDS = 16;

/** @type {(map: SiteMap) => PaintOptions} */
export function paintOptions(map) {
  const { kept, selected, probe } = state;
  const sameKind = kept && (kept.drawing.origin !== null) === map.onEarth;
  return {
    compared: sameKind && !probe?.drawing && kept.jobId !== currentJob()?.id ? kept.drawing : null,
    selected: selected && selected.kind !== "zone" ? selected.item : null,
    overTiles: map.showsTiles,
  };
}

/** @param {SiteMap} map */
export function showScene(map) {
  const { leaflet } = map;
  const canvas = make("canvas", { id: "picture" });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  leaflet.createPane("scene").append(canvas);
  let painted = { corner: L.latLng(0, 0), zoom: 0, quick: true };
  let frame = 0;

  function repaint() {
    frame = 0;
    const began = performance.now();
    const view = map.view();
    canvas.width = Math.round(view.width * devicePixelRatio);
    canvas.height = Math.round(view.height * devicePixelRatio);
    Object.assign(canvas.style, { width: `${view.width}px`, height: `${view.height}px` });
    context.scale(devicePixelRatio, devicePixelRatio);
    if (!map.showsTiles && !state.scene?.relief) paintGrid(context, view);
    // Beside a drone on trial, the plan's own is drawn faintly.
    const planned = state.probe?.drawing && { compared: currentJob()?.drawing };
    if (state.scene) paint(context, state.scene, view, { ...paintOptions(map), ...planned });
    painted = {
      corner: leaflet.containerPointToLatLng([0, 0]),
      zoom: leaflet.getZoom(),
      quick: performance.now() - began < QUICK_MILLISECONDS,
    };
    slide();
    canvas.ariaBusy = "false";
  }

  function slide() {
    const scale = leaflet.getZoomScale(leaflet.getZoom(), painted.zoom);
    L.DomUtil.setTransform(canvas, leaflet.latLngToLayerPoint(painted.corner), scale);
  }

  function repaintSoon() {
    canvas.ariaBusy = "true";
    frame ||= requestAnimationFrame(repaint);
  }

  leaflet.on("move", () => {
    slide();
    if (painted.quick) repaintSoon();
  });
  leaflet.on("moveend resize", repaintSoon);
  watch(["scene", "selected", "kept"], repaintSoon);
}

/**
 * With nothing else under the site, squares as wide as the scale bar show distance and movement.
 *
 * @type {(context: CanvasRenderingContext2D, view: View) => void}
 */
function paintGrid(context, view) {
  const step = scaleBar(view).pixels;
  context.fillStyle = "#e6e9ed";
  for (let x = view.e % step; x < view.width; x += step) {
    context.fillRect(Math.round(x), 0, 1, view.height);
  }
  for (let y = view.f % step; y < view.height; y += step) {
    context.fillRect(0, Math.round(y), view.width, 1);
  }
}
