// Leaflet, which the page loads as a plain script, with its types.

/** @type {typeof import("leaflet")} */
export const L = /** @type {any} */ (window).L;
