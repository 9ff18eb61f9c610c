// The table of users, a page at a time. Ids only ever go in as text, never as markup.

import { ratesOf, serversOf } from "../drawing/hit.js";
import { whole } from "../drawing/numbers.js";
import { byId, d3 } from "./page.js";
import { decibels, placeEnd } from "./sightlines.js";

/** @import {Place, Scene, User} from "../drawing/scene.js" */
/** @import {Choice} from "./page.js" */
/** @import {End} from "./sightlines.js" */
/** @import {Plan} from "./types.js" */

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {(place: Place) => string} show
 * @property {(a: Place, b: Place) => number} compare
 * @property {boolean} [words] whether it holds words, which may wrap, and not a number
 * @property {boolean} [first] whether the table starts sorted by it, the largest first
 */

const PAGE = 20;

/** @type {(key: (place: Place) => number) => Column["compare"]} */
const by = (key) => (a, b) => d3.ascending(key(a), key(b));

/** @type {(each: (user: User) => number) => (place: Place) => number} */
const total = (each) => (place) => d3.sum(place.users, each);

/**
 * In a fleet, from the furthest drone that serves the place, or else from the nearest. Over
 * terrain, along its profile.
 *
 * @type {(plan: Plan, place: Place) => number}
 */
function distance({ drones }, place) {
  const away = drones.map(({ x, y }) => Math.hypot(place.x - x, place.y - y));
  if (place.first.link) return away[place.first.link.drone];
  return d3.max(place.drones, (d) => away[d]) ?? Math.min(...away);
}

/** @type {(plan: Plan, places: Place[]) => Column[]} */
function columnsOf(plan, places) {
  const natural = new Intl.Collator("en", { numeric: true }).compare;
  const kilohertz = total((user) => user.hz / 1000);
  const pays = total((user) => user.pays);
  /** @type {(Column | false)[]} */
  const columns = [
    {
      name: places.some((place) => place.count > 1) ? "Place" : "User",
      words: true,
      show: (place) => place.id,
      compare: (a, b) => natural(a.id, b.id),
    },
    plan.fleet && {
      name: "Drone",
      words: true,
      show: (place) => serversOf(plan, place),
      compare: by((place) => place.drones[0] ?? Infinity),
    },
    {
      name: "Rate",
      words: true,
      show: (place) => ratesOf(plan, place),
      compare: by(total((user) => plan.tiers[user.tier] ?? 0)),
    },
    {
      name: "Band (kHz)",
      show: (place) => (place.served ? d3.format(",.1f")(kilohertz(place)) : ""),
      compare: by(kilohertz),
    },
    plan.priced && {
      name: "Pays",
      first: true,
      show: (place) => (place.served ? d3.format(",.9~r")(pays(place)) : ""),
      compare: by(pays),
    },
    !plan.priced && {
      name: "Served",
      first: true,
      show: (place) => `${place.served} of ${place.count}`,
      compare: by((place) => place.served),
    },
    plan.drones.length > 0 && {
      name: plan.fleet ? "From drone (m)" : "From UAV (m)",
      show: (place) => whole(distance(plan, place)),
      compare: by((place) => distance(plan, place)),
    },
    plan.sightlines !== null && {
      name: "Shadow",
      show: (place) => (place.first.link?.blocked ? "yes" : "no"),
      compare: by((place) => Number(place.first.link?.blocked)),
    },
    plan.sightlines !== null && {
      name: "Terrain loss (dB)",
      show: (place) => decibels(place.first.link),
      compare: by((place) => place.first.link?.lossDb ?? -1),
    },
  ];
  return columns.filter((column) => column !== false);
}

/**
 * @param {Plan} plan
 * @param {Scene} scene
 * @param {Choice<number | null>} picked
 * @param {Choice<End> | null} profiled
 */
export function showTable(plan, { places }, picked, profiled) {
  const columns = columnsOf(plan, places);
  const filter = /** @type {HTMLInputElement} */ (byId("filter"));
  const headers = d3.select("#users thead tr").selectAll("th").data(columns).join("th");
  let sortedBy = columns.find((column) => column.first) ?? columns[0];
  let direction = -1;
  let page = 0;
  let rows = places;

  function select() {
    const wanted = filter.value.toLowerCase();
    /** @param {User} user */
    const matches = ({ drone, id }) =>
      (picked.value === null || drone === picked.value) && id.toLowerCase().includes(wanted);
    rows = places
      .filter((place) => place.users.some(matches))
      .sort((a, b) => direction * sortedBy.compare(a, b));
    const order = direction > 0 ? "ascending" : "descending";
    headers.attr("aria-sort", (column) => (column === sortedBy ? order : null));
    show(0);
  }

  /** @param {number} number the page's, from 0 */
  function show(number) {
    page = number;
    const first = page * PAGE;
    const shown = rows.slice(first, first + PAGE);
    const lines = d3.select("#users tbody").selectAll("tr").data(shown).join("tr");
    lines
      .selectAll("td")
      .data((place) => columns.map((column) => column.show(place)))
      .join("td")
      .attr("data-name", (text, i) => (i > 0 && text ? columns[i].name : null))
      .classed("words", (_, i) => Boolean(columns[i].words))
      .text((text) => text);
    if (profiled) {
      lines
        .select("td")
        .text("")
        .append("button")
        .text((place) => place.id)
        .attr("title", "Show the profile")
        .on("click", (_, place) => {
          profiled.set(placeEnd(place));
          byId("profile").scrollIntoView({ block: "nearest" });
        });
    }
    const range = `${whole(first + 1)} to ${whole(first + shown.length)} of ${whole(rows.length)}`;
    const whose = picked.value === null ? "" : `, served by ${plan.drones[picked.value].id}`;
    d3.select("#page").text(rows.length ? range + whose : "No users");
    d3.select("#previous").property("disabled", page === 0);
    d3.select("#next").property("disabled", first + PAGE >= rows.length);
  }

  headers
    .append("button")
    .text((column) => column.name)
    .on("click", (_, column) => {
      direction = column === sortedBy ? -direction : 1;
      sortedBy = column;
      select();
    });
  filter.addEventListener("input", select);
  d3.select("#previous").on("click", () => show(page - 1));
  d3.select("#next").on("click", () => show(page + 1));
  picked.onChange(select);
  select();
}
