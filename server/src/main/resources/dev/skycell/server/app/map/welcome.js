// What an empty project shows: the ways to begin.

import { byId, inputById, make } from "../dom.js";
import { openExample } from "../model/files.js";
import { entriesOf, LAYERS } from "../model/layers.js";
import { offered, state, update, watch } from "../model/state.js";
import { pickFiles } from "../panels/drop.js";
import { capitalised } from "../panels/words.js";

/** @import {SiteMap} from "./site-map.js" */

/** @param {string} text two numbers, such as "52.2, 5.04" */
function placeOf(text) {
  const numbers = text.split(/[\s,;]+/).map(Number);
  const [lat, lon] = numbers;
  return numbers.length === 2 && Math.abs(lat) <= 85 && Math.abs(lon) <= 180 ? { lat, lon } : null;
}

/** @param {SiteMap} map */
export function showWelcome(map) {
  byId("choose").onclick = () => pickFiles();
  byId("examples").append(
    ...offered.examples.map(({ name, description }) =>
      make(
        "button",
        { type: "button", value: name, onclick: () => openExample(name) },
        make("b", {}, capitalised(name)),
        make("span", {}, description),
      ),
    ),
  );

  const where = inputById("start-at");
  byId("start-help").textContent = offered.tiles
    ? "Leave it empty to find the place on the base map."
    : "Leave it empty for a site in plain metres, which has no missions.";
  where.oninput = () => where.setCustomValidity("");
  byId("by-hand").onsubmit = (event) => {
    event.preventDefault();
    const text = where.value.trim();
    const place = placeOf(text);
    if (text && !place)
      where.setCustomValidity("Write two numbers in degrees, such as 52.2, 5.04.");
    if (!where.reportValidity()) return;
    map.goTo(place);
    update({ tool: "people" });
    byId("map").focus({ preventScroll: true });
  };

  watch(["project", "scene", "tool"], () => {
    const empty = !state.scene && LAYERS.every((layer) => !entriesOf(state.project, layer).length);
    byId("welcome").hidden = !empty || state.tool !== "select";
  });
}
