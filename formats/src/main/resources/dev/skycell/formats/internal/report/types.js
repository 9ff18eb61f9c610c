// The data that Report.java adds to a drawing.

/** @import {Box, Drawing} from "../drawing/types.js" */

/**
 * @typedef {Drawing & {
 *   profit: number,
 *   goal: string,
 *   priced: boolean,
 *   complete: boolean,
 *   tiles: Tiles | null,
 *   droneCharts?: DroneCharts,
 *   fleetCharts?: FleetCharts,
 * }} Plan
 */

/** @typedef {{template: string, attribution: string}} Tiles */

/**
 * @typedef {object} DroneCharts
 * @property {[used: number, whole: number]} backhaul in Mbps
 * @property {[used: number, whole: number]} access in MHz
 * @property {HeatGrid} heat
 * @property {{z: number, profit: number, bound: number}[]} altitudes
 * @property {number | null} extraMhz what one more would add
 * @property {{metres: number, worst: number, mean: number}[]} drifts
 */

/**
 * @typedef {object} HeatGrid
 * @property {Box} area
 * @property {number} columns
 * @property {number} rows
 * @property {(number | null)[]} profits row by row from the south; null where time ran out
 * @property {number[]} barred the cells at whose centres the drone may not be
 */

/**
 * @typedef {object} FleetCharts
 * @property {Details[]} details of each drone
 * @property {number | null} needed how many people a cover must serve
 * @property {Size[]} sizes
 * @property {number | null} extraFrequency what a fleet achieves with one more
 */

/** @typedef {{drones: number, profit: number, served: number, bound: number | null}} Size */

/**
 * @typedef {{position: string, users: number, profit: number, backhaul: string, bandwidth: string,
 *   spare: number | null, limit: string | null}} Details
 */

export {};
