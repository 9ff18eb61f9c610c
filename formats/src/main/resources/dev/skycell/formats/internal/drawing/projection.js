// Between a site's plane and the Earth: the azimuthal equidistant projection of WGS 84, as in
// MapProjection.java. The geodesics are Vincenty's (Survey Review 23, 1975), in his notation.

/** @import {LatLon, Point} from "./types.js" */

const { sin, cos, tan, atan, atan2, hypot, abs, PI } = Math;
const RADIANS = PI / 180;
const FLATTENING = 1 / 298.257223563;
const POLAR_RADIUS = 6378137 * (1 - FLATTENING);
const MOST_STEPS = 20;

/** @param {number} degrees a latitude */
const reduced = (degrees) => atan((1 - FLATTENING) * tan(degrees * RADIANS));

/** @param {number} degrees a longitude, which is brought to between -180 and 180 */
export const wrapped = (degrees) => degrees - 360 * Math.round(degrees / 360);

/**
 * Returns how a geodesic differs from its great circle, for an arc `sigma` whose middle has
 * `cosMid` as the cosine of twice its angle from the equator.
 *
 * @param {number} sinAlpha the sine of its azimuth at the equator
 * @param {number} sigma
 * @param {number} cosMid
 */
function corrections(sinAlpha, sigma, cosMid) {
  const cos2Alpha = 1 - sinAlpha ** 2;
  const u2 = cos2Alpha * (1 / (1 - FLATTENING) ** 2 - 1);
  const a = 1 + (u2 / 16384) * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)));
  const b = (u2 / 1024) * (256 + u2 * (-128 + u2 * (74 - 47 * u2)));
  const c = (FLATTENING / 16) * cos2Alpha * (4 + FLATTENING * (4 - 3 * cos2Alpha));
  const second = cos(sigma) * (2 * cosMid ** 2 - 1);
  const third = (b / 6) * cosMid * (4 * sin(sigma) ** 2 - 3) * (4 * cosMid ** 2 - 3);
  return {
    metresPerRadian: POLAR_RADIUS * a,
    arc: b * sin(sigma) * (cosMid + (b / 4) * (second - third)),
    longitude: (1 - c) * FLATTENING * sinAlpha * (sigma + c * sin(sigma) * (cosMid + c * second)),
  };
}

/**
 * @param {LatLon} origin
 * @param {LatLon} point
 * @returns {Point}
 */
export function toPlane(origin, point) {
  const [u1, u2] = [reduced(origin.lat), reduced(point.lat)];
  const apart = wrapped(point.lon - origin.lon) * RADIANS;
  let lambda = apart;
  for (let step = 0; ; step++) {
    const east = cos(u2) * sin(lambda);
    const north = cos(u1) * sin(u2) - sin(u1) * cos(u2) * cos(lambda);
    const sinSigma = hypot(east, north);
    if (sinSigma === 0) return { x: 0, y: 0 };
    const sigma = atan2(sinSigma, sin(u1) * sin(u2) + cos(u1) * cos(u2) * cos(lambda));
    const sinAlpha = (cos(u1) * east) / sinSigma;
    const cos2Alpha = 1 - sinAlpha ** 2;
    const cosMid = cos2Alpha > 0 ? cos(sigma) - (2 * sin(u1) * sin(u2)) / cos2Alpha : 0;
    const { metresPerRadian, arc, longitude } = corrections(sinAlpha, sigma, cosMid);
    if (abs(apart + longitude - lambda) < 1e-13 || step === MOST_STEPS) {
      const metres = metresPerRadian * (sigma - arc);
      return { x: (metres * east) / sinSigma, y: (metres * north) / sinSigma };
    }
    lambda = apart + longitude;
  }
}

/**
 * @param {LatLon} origin
 * @param {Point} point
 * @returns {LatLon} with its longitude from -180 to 180
 */
export function toMap(origin, { x, y }) {
  const u1 = reduced(origin.lat);
  const azimuth = atan2(x, y);
  const fromEquator = atan2(tan(u1), cos(azimuth));
  const sinAlpha = cos(u1) * sin(azimuth);
  let sigma = 0;
  let found = corrections(sinAlpha, 0, 0);
  // Each step gains nearly three digits.
  for (let step = 0; step < 5; step++) {
    sigma = hypot(x, y) / found.metresPerRadian + found.arc;
    found = corrections(sinAlpha, sigma, cos(2 * fromEquator + sigma));
  }
  const ahead = sin(sigma) * cos(azimuth);
  const lat = atan2(
    sin(u1) * cos(sigma) + cos(u1) * ahead,
    (1 - FLATTENING) * hypot(sinAlpha, sin(u1) * sin(sigma) - cos(u1) * cos(sigma) * cos(azimuth)),
  );
  const lambda = atan2(sin(sigma) * sin(azimuth), cos(u1) * cos(sigma) - sin(u1) * ahead);
  return { lat: lat / RADIANS, lon: wrapped(origin.lon + (lambda - found.longitude) / RADIANS) };
}

/**
 * Returns a point's place on a Web Mercator world that is 1 wide, from its north-west corner.
 *
 * @param {LatLon} point
 * @returns {Point}
 */
export function toMercator({ lat, lon }) {
  return { x: lon / 360 + 0.5, y: (1 - Math.asinh(tan(lat * RADIANS)) / PI) / 2 };
}

/**
 * @param {Point} point
 * @returns {LatLon}
 */
export function fromMercator({ x, y }) {
  return { lat: atan(Math.sinh(PI * (1 - 2 * y))) / RADIANS, lon: 360 * (x - 0.5) };
}
