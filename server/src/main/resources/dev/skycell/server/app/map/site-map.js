// The Leaflet map, which lies on the Earth or on a plane in metres, as the site does.

import { hitTest } from "../../drawing/hit.js";
import { toMap, toPlane, wrapped } from "../../drawing/projection.js";
import { mercatorView, northUpView } from "../../drawing/view.js";
import { state, update, watch } from "../model/state.js";
import { showScene } from "./canvas.js";
import { L } from "./leaflet.js";

/** @import {LatLng} from "leaflet" */
/** @import {Scene} from "../../drawing/scene.js" */
/** @import {Box, LatLon, Point} from "../../drawing/types.js" */
/** @import {Position, Tiles} from "../types.js" */

/** On the plane, a zoom level is the logarithm of the pixels to a metre. */
const PLANE = { crs: L.CRS.Simple, minZoom: -12, maxZoom: 5 };
const EARTH = { crs: L.CRS.EPSG3857, minZoom: 2, maxZoom: 22 };
/** The levels at which a few kilometres are in view. */
const [PLANE_ZOOM, EARTH_ZOOM] = [-1, 15.5];
const LEAST_HALF_SIDE_METRES = 150;

export class SiteMap {
  onEarth = false;
  #tiles;

  /**
   * @param {HTMLElement} holder
   * @param {Tiles} [tiles]
   */
  constructor(holder, tiles) {
    this.leaflet = L.map(holder, {
      ...PLANE,
      attributionControl: false,
      zoomControl: false,
      doubleClickZoom: false,
      zoomAnimation: false,
      fadeAnimation: false,
      trackResize: false,
      zoomSnap: 0.25,
    });
    this.#tiles = tiles && tileLayer(tiles);
    this.leaflet.on("moveend", () => {
      const { lat: north, lng: east } = this.leaflet.getCenter();
      update({ camera: { onEarth: this.onEarth, north, east, zoom: this.leaflet.getZoom() } });
    });
    const { camera } = state;
    if (camera) this.#look(camera.onEarth, [camera.north, camera.east], camera.zoom);
    else this.goTo(null);
    new ResizeObserver(() => this.leaflet.invalidateSize()).observe(holder);
    watch(["scene", "previewStamp", "fitStamp"], () => this.#followSite());
    showScene(this);
  }

  get showsTiles() {
    return this.onEarth && this.#tiles !== undefined;
  }

  /** @type {(onEarth: boolean, centre: import("leaflet").LatLngExpression, zoom: number) => void} */
  #look(onEarth, centre, zoom) {
    this.onEarth = onEarth;
    this.#tiles?.remove();
    Object.assign(this.leaflet.options, onEarth ? EARTH : PLANE);
    // Without `reset`, Leaflet would pan from where it was in the other coordinates.
    this.leaflet.setView(centre, zoom, /** @type {object} */ ({ reset: true }));
    if (onEarth) this.#tiles?.addTo(this.leaflet);
  }

  #followSite() {
    const { scene, fitStamp, previewStamp } = state;
    const wanted = fitStamp !== "" && fitStamp === previewStamp;
    if (wanted || (scene && !this.#shows(scene))) this.fit();
    if (wanted) update({ fitStamp: "" });
  }

  /**
   * Returns whether any of a site is in view. Mending a column can move it anywhere.
   *
   * @param {Scene} scene
   */
  #shows({ drawing, bounds }) {
    if ((drawing.origin !== null) !== this.onEarth) return false;
    if (!bounds || state.tool !== "select" || state.move) return true;
    return this.leaflet.getBounds().intersects(this.#toLatLngBounds(bounds));
  }

  /** @param {Box} box which is widened if it is small */
  #toLatLngBounds({ xMin, xMax, yMin, yMax }) {
    const [x, y] = [(xMin + xMax) / 2, (yMin + yMax) / 2];
    const [across, up] = [xMax - x, yMax - y].map((half) => Math.max(half, LEAST_HALF_SIDE_METRES));
    return L.latLngBounds(
      [-1, 1].map((side) => this.toLatLng({ x: x + side * across, y: y + side * up })),
    );
  }

  /** @param {LatLon | null} place null for the whole base map or, with none, a plane in metres */
  goTo(place) {
    if (place) this.#look(true, [place.lat, place.lon], EARTH_ZOOM);
    else if (!this.#tiles) this.#look(false, [0, 0], PLANE_ZOOM);
    else {
      this.#look(true, [20, 0], EARTH.minZoom);
      const { bounds } = this.#tiles.options;
      if (bounds) this.leaflet.fitBounds(bounds, { animate: false });
    }
  }

  /** Shows the whole site. */
  fit() {
    const { scene } = state;
    if (!scene?.bounds) return;
    const onEarth = scene.drawing.origin !== null;
    const bounds = this.#toLatLngBounds(scene.bounds);
    if (onEarth !== this.onEarth)
      this.#look(onEarth, bounds.getCenter(), onEarth ? EARTH_ZOOM : PLANE_ZOOM);
    this.leaflet.fitBounds(bounds, { ...this.#margins(), animate: false });
  }

  /** Returns the room that the tools and the key take. */
  #margins() {
    const roomy = this.leaflet.getSize().y > 660;
    return { paddingTopLeft: L.point(20, 64), paddingBottomRight: L.point(20, roomy ? 130 : 40) };
  }

  /** Returns where the site's plane lies on the screen. */
  view() {
    const { x: width, y: height } = this.leaflet.getSize();
    const { lat, lng } = this.leaflet.containerPointToLatLng([width / 2, height / 2]);
    const zoom = this.leaflet.getZoom();
    if (!this.onEarth) return northUpView({ x: lng, y: lat }, 2 ** zoom, width, height);
    const middle = { lat, lon: lng, zoom };
    const origin = state.scene?.drawing.origin ?? middle;
    return mercatorView(origin, state.scene?.bounds ?? null, middle, width, height);
  }

  /** @param {Point} point on the scene's plane */
  toLatLng(point) {
    const origin = state.scene?.drawing.origin;
    if (!origin) return L.latLng(point.y, point.x);
    const { lat, lon } = toMap(origin, point);
    // A site that spans the antimeridian stays in one piece.
    return L.latLng(lat, origin.lon + wrapped(lon - origin.lon));
  }

  /** @type {(at: LatLng) => Point} */
  toPoint({ lat, lng }) {
    const origin = state.scene?.drawing.origin;
    return origin ? toPlane(origin, { lat, lon: lng }) : { x: lng, y: lat };
  }

  /** @type {(at: LatLng) => Position} It is rounded to about 10 cm. */
  toPosition({ lat, lng }) {
    return this.onEarth
      ? { lat: Number(lat.toFixed(6)), lon: Number(wrapped(lng).toFixed(6)) }
      : { x: Number(lng.toFixed(1)), y: Number(lat.toFixed(1)) };
  }

  /** @param {LatLng} at */
  hitAt(at) {
    const slack = matchMedia("(pointer: coarse)").matches ? 22 : 12;
    const pixel = this.leaflet.latLngToContainerPoint(at);
    return state.scene && hitTest(state.scene, this.view(), pixel, slack);
  }
}

/** @param {Tiles} tiles */
function tileLayer({ url, minZoom, maxZoom, bounds }) {
  return L.tileLayer(url, {
    minNativeZoom: minZoom,
    maxNativeZoom: maxZoom,
    // Further out, the view would need hundreds of the coarsest tiles.
    minZoom: minZoom - 2,
    maxZoom: EARTH.maxZoom,
    bounds: bounds && L.latLngBounds([bounds[1], bounds[0]], [bounds[3], bounds[2]]),
  });
}
