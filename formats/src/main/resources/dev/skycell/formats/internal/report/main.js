// Fills in a report, from the data in the page.

import { legendOf, showLegend } from "../drawing/legend.js";
import { sceneOf } from "../drawing/scene.js";
import { showDroneCharts } from "./drone.js";
import { showFleet } from "./fleet.js";
import { Heat } from "./heat.js";
import { showMap } from "./map.js";
import { byId, Choice } from "./page.js";
import { showProfile } from "./profile.js";
import { backhaulEnds, placeEnd } from "./sightlines.js";
import { showTable } from "./table.js";

/** @import {Plan} from "./types.js" */

/** @type {Plan} */
const plan = JSON.parse(byId("data").textContent);
const scene = sceneOf(plan);
const picked = new Choice(/** @type {number | null} */ (null));
const profiled = plan.sightlines && new Choice(backhaulEnds(scene)[0] ?? placeEnd(scene.places[0]));
const heat = plan.droneCharts ? new Heat(plan, plan.droneCharts.heat) : null;

byId("incomplete").hidden = plan.complete;
showMap(plan, scene, heat, picked, profiled);
showLegend(byId("legend"), legendOf(scene));
heat?.explain(byId("legend"), byId("map-note"));
showTable(plan, scene, picked, profiled);
if (profiled) showProfile(scene, profiled);
if (plan.droneCharts) showDroneCharts(plan, plan.droneCharts);
if (plan.fleetCharts) showFleet(plan, plan.fleetCharts, picked);
