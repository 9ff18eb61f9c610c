// What a click on the map does. From the keyboard, Enter clicks at the map's middle.

import { ZONE } from "../../drawing/marks.js";
import { byId, inputById, isTyping } from "../dom.js";
import { notice } from "../model/api.js";
import { edit } from "../model/history.js";
import { addBase, addItem, addZone } from "../model/items.js";
import { filesOf } from "../model/layers.js";
import { state, update, watch } from "../model/state.js";
import { L } from "./leaflet.js";

/** @import {LatLng} from "leaflet" */
/** @import {SiteMap} from "./site-map.js" */

const TOOLS = ["select", "people", "tower", "base", "zone"];
const SAME_CORNER_PIXELS = 10;

/** @param {SiteMap} map */
export function showTools(map) {
  const { leaflet } = map;
  const zone = zoneDraft(map);

  /** @param {LatLng} at */
  function use(at) {
    const where = map.toPosition(at);
    if (state.tool === "select") update({ selected: map.hitAt(at) });
    if (state.tool === "people") place("users", "people", where, "count", "head-count");
    if (state.tool === "tower") place("stations", "tower", where, "z", "tower-height");
    if (state.tool === "base") edit((draft) => addBase(draft, where));
    if (state.tool === "zone") zone.add(at);
  }

  leaflet.on("click", ({ latlng }) => use(latlng));
  byId("map").addEventListener("keydown", (event) => {
    if (event.target !== byId("map") || !["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    use(leaflet.getCenter());
  });
  byId("map-area").addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      zone.clear();
      update({ tool: "select", selected: null, move: null });
    }
    if (event.key === "Backspace" && !isTyping(event)) zone.removeLast();
  });

  for (const tool of TOOLS) {
    byId(`tool-${tool}`).onclick = () => {
      update({ tool, selected: null, move: null });
      byId("map").focus({ preventScroll: true });
    };
  }
  // What looks like a zone becomes one before anything is planned, saved or downloaded.
  addEventListener(
    "click",
    ({ target }) => target instanceof Node && !byId("map-area").contains(target) && zone.keep(),
    { capture: true },
  );
  watch(["tool"], () => {
    zone.keep();
    zone.clear();
    byId("map-area").dataset.tool = state.tool;
    for (const tool of TOOLS) {
      byId(`tool-${tool}`).ariaPressed = String(tool === state.tool);
      document.getElementById(`help-${tool}`)?.toggleAttribute("hidden", tool !== state.tool);
    }
  });
}

/**
 * Adds people or a tower, with the number in the tool's own input under a key.
 *
 * @type {(layer: "users" | "stations", stem: string, at: object, key: string, id: string) => void}
 */
function place(layer, stem, at, key, id) {
  const [file] = filesOf(state.project, layer);
  const input = inputById(id);
  if (file) {
    const text = `These come from ${file}. Add a row to it and drop it here again, or remove it to place them by hand.`;
    update({ message: notice("warning", text) });
  } else if (input.reportValidity()) {
    edit((draft) => addItem(draft, layer, stem, { ...at, [key]: input.valueAsNumber }));
  }
}

/**
 * Returns the zone that is being drawn, which joins the project once it is closed.
 *
 * @param {SiteMap} map
 */
function zoneDraft(map) {
  const { leaflet } = map;
  const sketch = L.layerGroup().addTo(leaflet);
  /** @type {LatLng[]} */
  let corners = [];

  /** @param {LatLng[]} latest */
  function show(latest) {
    corners = latest;
    sketch.clearLayers();
    const style = { color: ZONE, weight: 2, interactive: false };
    if (corners.length) sketch.addLayer(L.polyline(corners, { ...style, dashArray: "4 4" }));
    for (const corner of corners) sketch.addLayer(L.circleMarker(corner, { ...style, radius: 5 }));
    inputById("finish-zone").disabled = corners.length < 3;
  }

  /** Adds the zone if it has enough corners, and returns whether it did. */
  function keep() {
    if (corners.length < 3) return false;
    const positions = corners.map((corner) => map.toPosition(corner));
    show([]);
    edit((draft) => addZone(draft, positions));
    return true;
  }

  function finish() {
    if (!keep()) return;
    update({ tool: "select" });
    byId("map").focus({ preventScroll: true });
  }

  /** @type {(a: LatLng, b?: LatLng) => boolean} */
  const touches = (a, b) =>
    b !== undefined &&
    leaflet.latLngToLayerPoint(a).distanceTo(leaflet.latLngToLayerPoint(b)) < SAME_CORNER_PIXELS;

  byId("finish-zone").onclick = finish;
  return {
    /** @param {LatLng} at */
    add(at) {
      if (touches(at, corners[0]) || touches(at, corners.at(-1))) finish();
      else show([...corners, at]);
    },
    keep,
    removeLast: () => show(corners.slice(0, -1)),
    clear: () => show([]),
  };
}
