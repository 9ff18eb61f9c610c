// What lies over the map's edges: the zoom, the scale, the key, and what is under the pointer.

import { describe } from "../../drawing/hit.js";
import { legendOf, showLegend } from "../../drawing/legend.js";
import { scaleBar } from "../../drawing/view.js";
import { byId, inputById } from "../dom.js";
import { offered, state, watch } from "../model/state.js";
import { paintOptions } from "./canvas.js";

/** @import {LatLng} from "leaflet" */
/** @import {SiteMap} from "./site-map.js" */

/** @param {SiteMap} map */
export function showOverlays(map) {
  const { leaflet } = map;
  byId("zoom-in").onclick = () => leaflet.zoomIn();
  byId("zoom-out").onclick = () => leaflet.zoomOut();
  byId("fit").onclick = () => map.fit();

  watch(["camera", "scene"], () => {
    const { pixels, text } = scaleBar(map.view());
    byId("scale").style.width = `${pixels}px`;
    byId("scale").textContent = text;
    byId("attribution").textContent = map.showsTiles ? (offered.tiles?.attribution ?? "") : "";
    point(map, leaflet.getCenter(), false);
  });

  byId("key").toggleAttribute("open", matchMedia("(min-width: 1100px)").matches);
  watch(["scene", "kept"], () => {
    const { scene } = state;
    byId("key").hidden = inputById("fit").disabled = !scene;
    showLegend(byId("legend"), scene ? legendOf(scene, paintOptions(map)) : []);
  });

  leaflet.on("mousemove", ({ latlng, originalEvent }) =>
    point(map, latlng, originalEvent.buttons === 0),
  );
  leaflet.on("mouseout", () => point(map, leaflet.getCenter(), false));
}

/**
 * Writes out a position and, if that is wanted, what is there.
 *
 * @type {(map: SiteMap, at: LatLng, named: boolean) => void}
 */
function point(map, at, named) {
  const where = map.toPosition(at);
  byId("position").textContent =
    "lat" in where
      ? `${where.lat.toFixed(5)}, ${where.lon.toFixed(5)}`
      : `x ${Math.round(where.x)} m, y ${Math.round(where.y)} m`;
  const hit = named && state.tool === "select" ? map.hitAt(at) : null;
  const tip = byId("tip");
  tip.textContent = hit && state.scene ? describe(state.scene, hit) : "";
  if (!hit) return;
  const { x, y } = map.leaflet.latLngToContainerPoint(at);
  const left = Math.min(x + 14, map.leaflet.getSize().x - tip.offsetWidth - 4);
  tip.style.translate = `${left}px ${y + 18}px`;
}
