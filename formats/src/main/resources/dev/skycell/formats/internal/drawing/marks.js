// The colours and shapes that the map, its legend and the charts share. Whatever differs in colour
// also differs in shape, for print and for colour blindness.

/**
 * @typedef {object} Mark
 * @property {string} path an SVG path about (0, 0), in pixels
 * @property {string} [fill]
 * @property {string} [stroke]
 * @property {number} [width] of the stroke
 * @property {number[]} [dash]
 */

/** @typedef {Omit<Mark, "path">} Style */

export const INK = "#1b2330";
export const WHITE = "#ffffff";
export const STAR = "#f0e442";
export const ZONE = "#b23a00";
export const CLOSED = "#f6dcc7";
export const UNSERVED = "#7d8590";
export const ROUTE = "#332288";
export const CONTOUR = "#7a5a36";
export const PERSON = "#3d4654";

/** @typedef {(area: number) => string} Shape */

/** @param {number} radius */
const ring = (radius) =>
  `M${radius},0A${radius},${radius},0,1,1,${-radius},0A${radius},${radius},0,1,1,${radius},0Z`;

/** @type {(...corners: number[][]) => Shape} */
function polygon(...corners) {
  const twiceArea = corners.reduce((sum, [x, y], i) => {
    const [u, v] = corners[(i + 1) % corners.length];
    return sum + x * v - u * y;
  }, 0);
  return (area) => {
    const scale = Math.sqrt((2 * area) / Math.abs(twiceArea));
    return `M${corners.map((corner) => corner.map((at) => (scale * at).toFixed(2))).join("L")}Z`;
  };
}

/**
 * Returns the shape that repeats some corners round its centre.
 *
 * @type {(times: number, ...corners: number[][]) => Shape}
 */
function turned(times, ...corners) {
  const turns = Array.from({ length: times }, (_, i) => (2 * Math.PI * i) / times);
  return polygon(
    ...turns.flatMap((turn) =>
      corners.map(([x, y]) => [
        x * Math.cos(turn) - y * Math.sin(turn),
        x * Math.sin(turn) + y * Math.cos(turn),
      ]),
    ),
  );
}

/** @type {Shape} */
export const circle = (area) => ring(Math.sqrt(area / Math.PI));
export const square = turned(4, [1, 1]);
export const triangle = turned(3, [0, -1]);
export const star = turned(5, [0, -1], [0.2245, -0.309]);

// prettier-ignore
const GROUP_SHAPES = [
  circle,
  square,
  polygon([0, -7], [4, 0], [0, 7], [-4, 0]),
  turned(4, [-1, -3], [1, -3], [1, -1]),
  turned(3, [1, 2.6], [-1, 2.6], [-1, 0.58]),
  turned(3, [0, 1]),
  polygon([-5, -2], [5, -2], [5, 2], [-5, 2]),
  polygon([-2, -5], [2, -5], [2, 5], [-2, 5]),
  polygon([-3, -3], [3, -3], [1, 0], [3, 3], [-3, 3], [-1, 0]),
];

/**
 * Returns the mark of a served user.
 *
 * @param {string[]} colours
 * @param {number} group the user's drone in a fleet, and otherwise its tier
 * @param {number} area
 * @returns {Mark}
 */
export function groupMark(colours, group, area) {
  const path = GROUP_SHAPES[group % GROUP_SHAPES.length](area);
  return Math.floor(group / GROUP_SHAPES.length) % 2 === 0
    ? { path, fill: colours[group], stroke: WHITE }
    : { path, fill: WHITE, stroke: colours[group], width: 1.6 };
}

/** @param {number} arm */
const cross = (arm) => `M${-arm},${-arm}L${arm},${arm}M${-arm},${arm}L${arm},${-arm}`;

/**
 * How a person who is not served is shown. A ring is out of reach, and a square in reach. A hill's
 * shadow adds a cross to the ring, and is a cross alone in reach.
 *
 * @typedef {"unplanned" | "inReach" | "beyond" | "shadedInReach" | "shadedBeyond"} Standing
 */

/** @type {Record<Standing, (size: number) => Mark>} */
export const STANDING_MARKS = {
  unplanned: (size) => ({ path: ring(2.6 * size), fill: PERSON, stroke: WHITE, width: 0.6 }),
  inReach: (size) => ({ path: square(12 * size ** 2), fill: PERSON }),
  beyond: (size) => ({ path: ring(2.4 * size), stroke: UNSERVED }),
  shadedInReach: (size) => ({ path: cross(2.8 * size), stroke: PERSON, width: 1.4 * size }),
  shadedBeyond: (size) => ({ path: ring(3.4 * size) + cross(2.4 * size), stroke: UNSERVED }),
};

/** @type {(radius: number) => Mark} A ring round those who are served in a hill's shadow. */
export const shadowRing = (radius) => ({ path: ring(radius), stroke: INK, width: 1.4 });

/** @type {(fill: string, area: number) => Mark} */
export const droneMark = (fill, area) => ({ path: star(area), fill, stroke: INK });

/** @type {(area: number) => Mark} */
export const stationMark = (area) => ({ path: triangle(area), fill: WHITE, stroke: INK });

/** @satisfies {Record<string, Mark>} */
export const MARKS = {
  feedingStation: { path: triangle(130), fill: INK, stroke: WHITE },
  stationOff: { path: triangle(70) + "M-7,6L7,-7", fill: WHITE, stroke: UNSERVED, width: 1.5 },
  base: { path: square(150), fill: ROUTE, stroke: WHITE },
  comparedDrone: { path: star(200), fill: "#ffffffb0", stroke: UNSERVED, width: 1.5 },
};

/** @satisfies {Record<string, Style>} */
export const STYLES = {
  outline: { stroke: "#98a0ab", width: 2, dash: [2, 3] },
  zone: { fill: CLOSED, stroke: ZONE, width: 1.5 },
  zoneWithCeiling: { fill: CLOSED, stroke: ZONE, width: 1.5, dash: [5, 3] },
  mast: { fill: CLOSED, stroke: ZONE },
  range: { stroke: ROUTE, dash: [8, 3, 2, 3] },
  route: { stroke: ROUTE, width: 2.5 },
  reach: { stroke: INK, dash: [1, 3] },
  drift: { fill: "#f0e44255", stroke: INK },
  backhaul: { stroke: INK, width: 2, dash: [5, 3] },
  halo: { stroke: WHITE, width: 5 },
  compared: { stroke: UNSERVED, width: 1.2, dash: [3, 3] },
  unservedCrowd: { fill: "#e3e6ea", stroke: UNSERVED },
  unplannedCrowd: { fill: "#3d465499", stroke: WHITE },
};
