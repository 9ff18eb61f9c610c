// A handle on each drone of a finished plan, to drag it or to move it with the arrow keys.

import { currentJob, state, update, watch } from "../model/state.js";
import { L } from "./leaflet.js";

/** @import {Marker} from "leaflet" */
/** @import {Drone} from "../../drawing/types.js" */
/** @import {Move} from "../model/probe.js" */
/** @import {SiteMap} from "./site-map.js" */

const STEP_PIXELS = 8;
const STEP_METRES_UP = 5;

/** @type {Record<string, [right: number, down: number, up: number]>} */
const KEYS = {
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowUp: [0, -1, 0],
  ArrowDown: [0, 1, 0],
  PageUp: [0, 0, 1],
  PageDown: [0, 0, -1],
};

/** @param {SiteMap} map */
export function showDroneHandles(map) {
  /** @type {Marker[]} */
  let handles = [];
  /** @type {Drone[]} */
  let drones = [];

  function placeHandles() {
    const { move, probe } = state;
    handles.forEach((handle, d) => {
      const moved = move?.drone === d ? move : null;
      if (!moved?.dragging) handle.setLatLng(map.toLatLng(moved?.at ?? drones[d]));
      handle.getElement()?.classList.toggle("refused", moved !== null && probe?.allowed === false);
    });
  }

  watch(["job", "stamp", "tool"], () => {
    const job = currentJob();
    handles.forEach((handle) => handle.remove());
    drones = job?.plan && job.drawing && state.tool === "select" ? job.drawing.drones : [];
    handles = drones.map((drone, d) => handleFor(map, drone, d));
    placeHandles();
  });
  watch(["move", "probe"], placeHandles);
}

/** @type {(map: SiteMap, drone: Drone, index: number) => Marker} */
function handleFor(map, drone, index) {
  const { leaflet } = map;
  const handle = L.marker(map.toLatLng(drone), {
    icon: L.divIcon({ className: "handle", iconSize: [44, 44] }),
    draggable: true,
    autoPan: true,
  }).addTo(leaflet);
  const own = () => (state.move?.drone === index ? state.move : null);
  /** @param {Partial<Move>} change */
  const move = (change) =>
    update({ move: { ...own(), drone: index, dragging: false, ...change }, selected: null });

  handle.on("drag", () => move({ at: map.toPoint(handle.getLatLng()), dragging: true }));
  handle.on("dragend click", () => move({}));

  const element = /** @type {HTMLElement} */ (handle.getElement());
  element.ariaLabel = `Drone ${drone.id}. Arrow keys move it, and Page Up and Page Down change its height.`;
  element.onkeydown = (event) => {
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    event.stopPropagation();
    const [right, down, up] = KEYS[event.key].map((step) => step * (event.shiftKey ? 5 : 1));
    const pixel = leaflet
      .project(handle.getLatLng())
      .add([right * STEP_PIXELS, down * STEP_PIXELS]);
    if (up) move({ z: Math.max(0, (own()?.z ?? drone.z) + up * STEP_METRES_UP) });
    else move({ at: map.toPoint(leaflet.unproject(pixel)) });
    leaflet.panInside(handle.getLatLng(), { padding: [40, 40], animate: false });
  };
  return handle;
}
