// What the server sends and takes. openapi.json describes each in full.

/** @import {Drawing, LatLon, Point} from "../drawing/types.js" */

/**
 * @typedef {object} Project
 * @property {Record<string, any>} scenario as in a scenario file
 * @property {Record<string, string | string[]>} settings by their flags' names
 * @property {Record<string, string>} options of the search
 */

/**
 * @typedef {object} Setting
 * @property {string} name
 * @property {string} [option] its name among a project's options, if that is where it belongs
 * @property {string[]} key the keys that lead to it in a scenario
 * @property {string} kind
 * @property {boolean} repeats
 * @property {string} unit
 * @property {number} [min]
 * @property {string[]} choices
 * @property {string} [default]
 * @property {string} help
 */

/** @typedef {{url: string, attribution: string, minZoom: number, maxZoom: number, bounds?: number[]}} Tiles */

/**
 * @typedef {object} Start
 * @property {string} version
 * @property {string} session
 * @property {Partial<Project>} project
 * @property {Setting[]} settings
 * @property {string[]} solvers
 * @property {string} defaultSolver
 * @property {{name: string, description: string}[]} examples
 * @property {Tiles} [tiles]
 * @property {{fileBytes: number}} limits
 */

/**
 * @typedef {object} Notice
 * @property {"note" | "warning" | "error"} severity
 * @property {string} message
 * @property {string[]} settings
 * @property {(string | {setting: string, value?: string})[]} parts
 */

/** @typedef {{name: string, kind: string}} Upload */

/**
 * @typedef {object} List
 * @property {string} role
 * @property {string} file
 * @property {string[]} headers
 * @property {Record<string, string>} columns
 * @property {string[]} fields
 * @property {string[]} snapshots
 * @property {string} [snapshot]
 */

/**
 * @typedef {object} Preview
 * @property {boolean} ready
 * @property {string[]} missing
 * @property {Drawing} [drawing]
 * @property {Notice[]} notices
 * @property {List[]} lists
 * @property {string} command
 */

/** @typedef {{profit: number, bound?: number, gap?: number, seconds: number}} Progress */

/**
 * @typedef {object} Plan
 * @property {"optimal" | "within-gap" | "limit" | "heuristic"} status
 * @property {number} profit
 * @property {number | null} upperBound
 * @property {number | null} gap
 * @property {Partial<Point & LatLon>} [uav]
 * @property {{uav: Partial<Point & LatLon>}[]} [drones]
 * @property {{search: string, seconds: number}} run
 * @property {{users: number, drones: number, atLeast: number, shortfall?: object}} [cover]
 */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {"queued" | "running" | "done" | "failed"} state
 * @property {boolean} stopped
 * @property {number} version
 * @property {Progress} [progress]
 * @property {Drawing} [drawing]
 * @property {Plan} [plan]
 * @property {{label: string, text: string}[]} [summary]
 * @property {Notice[]} [notices]
 * @property {Notice} [error]
 */

/** @typedef {{format: string, files: string[], reason?: Notice, notices: Notice[]}} Output */

/** @typedef {{profit: number, served: number, droneServed: number, station: string}} Score */

/**
 * @typedef {object} Probe
 * @property {boolean} allowed
 * @property {{x: number, y: number, z: number, lat?: number, lon?: number}} position
 * @property {Notice} [reason]
 * @property {Score} [here]
 * @property {Score} planned
 * @property {number} [bound]
 * @property {Drawing} [drawing]
 */

/** @typedef {Point | LatLon} Position As a scenario has it. */

export {};
