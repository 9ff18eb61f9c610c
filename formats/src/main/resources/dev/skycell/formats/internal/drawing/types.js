// The data that Drawing.java writes. Positions are metres on the site's plane: x east, y north.

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{lat: number, lon: number}} LatLon */
/** @typedef {[x: number, y: number][]} Line */
/** @typedef {{xMin: number, xMax: number, yMin: number, yMax: number}} Box */
/** @typedef {{id: string, x: number, y: number}} Named */

/**
 * @typedef {object} Drawing
 * @property {LatLon | null} origin where (0, 0) is on the Earth; null for a site in metres
 * @property {boolean} planned false for a site alone, whose people are neither served nor left out
 * @property {boolean} fleet whether users are coloured by drone, and not by tier
 * @property {string[]} colours one for each drone of a fleet, and otherwise for each tier
 * @property {number[]} tiers the rates, in Mbps
 * @property {number} drift how far a drone may stray
 * @property {Line} outline the border of what is searched
 * @property {Zone[]} zones
 * @property {Named[]} masts
 * @property {number} mastClearance the radius that each mast closes
 * @property {Station[]} stations
 * @property {Named[]} bases
 * @property {number} range how far a drone may fly from a base
 * @property {Drone[]} drones
 * @property {UserRow[]} users
 * @property {ReliefGrid | null} relief null on flat ground
 * @property {Sightlines | null} sightlines only for a finished plan over terrain
 */

/** @typedef {Named & {off: boolean}} Station A tower, which may be switched off. */

/**
 * @typedef {object} Zone
 * @property {string | null} name
 * @property {number | null} ceiling drones may fly below this; null if it is closed at any height
 * @property {Line[]} rings its border, and then its holes
 */

/**
 * @typedef {object} Drone
 * @property {string} id
 * @property {number} x
 * @property {number} y
 * @property {number} z its height above the ground
 * @property {string | null} station null if it has its own backhaul
 * @property {number | null} frequency
 * @property {Line} route from its base; empty without bases
 * @property {number} reach over open ground
 */

/**
 * One user, or `count` who share a row of a list and are not served. `tier` and `drone` are
 * indices, or -1. `why` is the reason for being left out, or empty if none is known.
 *
 * @typedef {[id: string, x: number, y: number, tier: number, hz: number, pays: number,
 *   drone: number, count: number, why: string]} UserRow
 */

/**
 * @typedef {object} ReliefGrid
 * @property {number} west
 * @property {number} north
 * @property {number} dx
 * @property {number} dy
 * @property {number} columns
 * @property {number} rows
 * @property {number} lowest
 * @property {number} unit
 * @property {string} levels heights row by row from the north-west, in Base64. Each is a big-endian
 *   16-bit number of units above the lowest
 */

/**
 * @typedef {object} Sightlines
 * @property {number} step between samples of the ground
 * @property {number} wavelength
 * @property {number} earthRadius
 * @property {number[]} droneHeights above the sea
 * @property {(number | null)[]} backhauls each drone's index in `links`
 * @property {number[]} users each user row's index in `links`
 * @property {LinkRow[]} links
 */

/**
 * `ground` and `antenna` are those at the end that is not the drone. The edges decide the loss.
 *
 * @typedef {[drone: number, ground: number, antenna: number, lossDb: number | null, blocked: 0 | 1,
 *   samples: number, edges: [steps: number, ground: number][]]} LinkRow
 */

export {};
