// The Settings tab: the common ones first, and all the server's others folded away.

import { byId, make, option } from "../dom.js";
import { edit } from "../model/history.js";
import { allSettings, namesFiles, setValues, textOf } from "../model/settings.js";
import { state, watch } from "../model/state.js";
import { field } from "./field.js";

const COMMON = [
  ...["drones", "cover", "tiers", "prices", "radio", "own-backhaul"],
  ...["altitude", "drift", "solver", "time-limit"],
];

/** @type {Record<string, string>} A group runs from this setting to the next one listed. */
const GROUP_STARTS = {
  users: "People and towers",
  area: "Where a drone may be",
  terrain: "The ground",
  radio: "Radio",
  drones: "Fleet",
  base: "Flights and batteries",
  crs: "Reading files",
  search: "Search",
};

export function showSettings() {
  const fields = Object.fromEntries(COMMON.map((name) => [name, field(name)]));
  byId("common").append(goalField(fields.drones, fields.cover), ...Object.values(fields));

  /** @type {Map<string, string[]>} */
  const groups = new Map();
  let title = "Other";
  for (const setting of allSettings()) {
    title = GROUP_STARTS[setting.name] ?? title;
    if (namesFiles(setting) || COMMON.includes(setting.name)) continue;
    groups.set(title, [...(groups.get(title) ?? []), setting.name]);
  }
  byId("folded").append(...[...groups].map(([name, settings]) => group(name, settings)));
}

/** @type {(title: string, names: string[]) => HTMLElement} */
function group(title, names) {
  const count = make("small");
  watch(["project"], () => {
    const given = names.filter((name) => textOf(state.project, name)).length;
    count.textContent = given ? ` ${given} set` : "";
  });
  return make("details", {}, make("summary", {}, title, count), ...names.map(field));
}

/**
 * Chooses between one drone, a fleet and a share, and shows only the fields that go with each.
 *
 * @type {(drones: HTMLElement, cover: HTMLElement) => HTMLElement}
 */
function goalField(drones, cover) {
  const goal = make(
    "select",
    { id: "goal" },
    option("one", "One drone"),
    option("fleet", "A fleet"),
    option("cover", "Fewest drones for a share"),
  );
  goal.onchange = () =>
    edit((draft) => {
      setValues(draft, "drones", goal.value === "fleet" ? ["2"] : []);
      setValues(draft, "cover", goal.value === "cover" ? ["90%"] : []);
    });
  watch(["project"], () => {
    const [isFleet, isCover] = ["drones", "cover"].map((name) => textOf(state.project, name));
    goal.value = isCover ? "cover" : isFleet ? "fleet" : "one";
    drones.hidden = goal.value === "one";
    cover.hidden = !isCover;
  });
  return make("div", { className: "field" }, make("label", { htmlFor: "goal" }, "Plan for"), goal);
}
