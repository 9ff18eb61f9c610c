// A small chart of the plan's profit rising, and the bound falling to meet it.

import { figure } from "../../drawing/numbers.js";
import { make } from "../dom.js";

/** @import {Progress} from "../types.js" */

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [340, 96, 52, 8, 78];

/** @type {(name: string, attributes: object, ...children: (Node | string)[]) => SVGElement} */
function shape(name, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

/** @param {Progress[]} trace */
export function progressChart(trace) {
  const [start, end] = [trace[0].seconds, trace[trace.length - 1].seconds];
  const values = trace.flatMap(({ profit, bound }) => [profit, bound ?? profit]);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  /** @type {(seconds: number) => number} */
  const x = (seconds) => LEFT + ((WIDTH - LEFT - 2) * (seconds - start)) / (end - start || 1);
  /** @type {(value: number) => number} */
  const y = (value) => BOTTOM - 3 - ((BOTTOM - TOP - 3) * (value - least)) / (most - least || 1);
  /** @param {"profit" | "bound"} key */
  const steps = (key) => {
    const path = trace
      .filter((step) => step[key] !== undefined)
      .map((step, i) => `${i ? "H" : "M"}${x(step.seconds)}${i ? "V" : ","}${y(step[key] ?? 0)}`);
    return shape("path", { class: key, d: path.join("") });
  };
  /** @type {(text: string, across: number, down: number) => SVGElement} */
  const label = (text, across, down) => shape("text", { x: across, y: down }, text);
  const picture = shape(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": "Profit and bound over time" },
    shape("path", { class: "axis", d: `M${LEFT},${TOP}V${BOTTOM}H${WIDTH}` }),
    steps("bound"),
    steps("profit"),
    label(figure(most), LEFT - 5, TOP + 4),
    label(figure(least), LEFT - 5, BOTTOM),
    label(`${start.toFixed(1)} s`, LEFT + 20, HEIGHT - 3),
    label(`${end.toFixed(1)} s`, WIDTH, HEIGHT - 3),
  );
  const bounded = trace.some(({ bound }) => bound !== undefined);
  const key = make(
    "figcaption",
    {},
    "Solid: the best plan so far.",
    bounded && " Dashed: the bound.",
  );
  return make("figure", { id: "chart" }, picture, key);
}
