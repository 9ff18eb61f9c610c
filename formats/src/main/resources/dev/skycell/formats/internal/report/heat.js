// What one drone achieves above each spot.

import { swatch } from "../drawing/legend.js";
import { figure, whole } from "../drawing/numbers.js";
import { Pen } from "../drawing/pen.js";
import { d3 } from "./page.js";

/** @import {Line} from "../drawing/types.js" */
/** @import {View} from "../drawing/view.js" */
/** @import {HeatGrid, Plan} from "./types.js" */

const HATCH = { stroke: "#6b54a0", width: 0.7 };

/**
 * The scale ends at the most that the drone achieves where it may be. A spot that would do better,
 * but is barred, is hatched.
 */
export class Heat {
  #plan;
  #grid;
  #least;
  #most;
  /** @type {{cell: number, profit: number}[]} */
  #beyond;
  #image;

  /**
   * @param {Plan} plan
   * @param {HeatGrid} grid
   */
  constructor(plan, grid) {
    const { columns, rows, profits } = grid;
    const cells = profits.flatMap((profit, cell) => (profit === null ? [] : [{ cell, profit }]));
    const barred = new Set(grid.barred);
    const allowed = cells.filter(({ cell }) => !barred.has(cell));
    this.#plan = plan;
    this.#grid = grid;
    this.#least = Math.min(plan.profit, ...cells.map(({ profit }) => profit));
    this.#most = Math.max(plan.profit, ...allowed.map(({ profit }) => profit));
    this.#beyond = cells.filter(({ profit }) => profit > this.#most);
    this.#image = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
    const pixels = /** @type {CanvasRenderingContext2D} */ (this.#image.getContext("2d"));
    const share = d3.scaleLinear([this.#least, this.#most], [0, 1]).clamp(true);
    for (const { cell, profit } of cells) {
      pixels.fillStyle = this.#shade(share(profit));
      pixels.fillRect(cell % columns, Math.floor(cell / columns), 1, 1);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {View} view
   */
  paint(context, view) {
    const { area, columns } = this.#grid;
    const [dx, dy] = this.#cellSize();
    const pen = new Pen(context, view, null);
    /** @type {Line[]} */
    const diagonals = this.#beyond.map(({ cell }) => {
      const [x, y] = [
        area.xMin + dx * (cell % columns),
        area.yMin + dy * Math.floor(cell / columns),
      ];
      return [
        [x, y],
        [x + dx, y + dy],
      ];
    });
    context.save();
    context.clip(pen.path([this.#plan.outline], true));
    context.save();
    context.globalAlpha = this.#plan.tiles ? 0.45 : 1;
    context.transform(view.a, view.b, view.c, view.d, view.e, view.f);
    context.drawImage(
      this.#image,
      area.xMin,
      area.yMin,
      area.xMax - area.xMin,
      area.yMax - area.yMin,
    );
    context.restore();
    pen.draw(pen.path(diagonals, false), HATCH);
    context.restore();
  }

  /**
   * Adds the scale to a legend, and says what it means.
   *
   * @param {HTMLElement} legend
   * @param {HTMLElement} note
   */
  explain(legend, note) {
    const { goal, relief, drones, profit } = this.#plan;
    const ramp = d3.select(legend).append("span").attr("id", "heat-scale");
    const shades = d3.quantize((share) => this.#shade(share), 6);
    ramp.append("span").text(`${goal} ${figure(this.#least)}`);
    ramp.append("i").style("background", `linear-gradient(90deg, ${shades})`);
    ramp.append("span").text(figure(this.#most));
    const apart = d3.format(",.2r")(Math.max(...this.#cellSize()));
    const sentences = [
      relief
        ? `Purple is the most ${goal.toLowerCase()} with the UAV ${whole(drones[0].z)} m above the ground, at spots ${apart} m apart. Among hills, it can differ much between them.`
        : `The shading is the most ${goal.toLowerCase()} with the UAV above each spot, at the plan's altitude.`,
    ];
    if (this.#most > profit) {
      sentences.push("The scale passes the plan, which is not proved to be the best.");
    }
    if (this.#beyond.length) {
      const best = figure(Math.max(...this.#beyond.map((each) => each.profit)));
      const hatch = swatch({ path: "M-8,2L2,-8M-8,8L8,-8M-2,8L8,-2", ...HATCH });
      legend
        .appendChild(document.createElement("span"))
        .append(hatch, `Up to ${best}, but the UAV may not be there`);
      sentences.push(
        "Some spots that are closed, or out of reach of a base, would do better. They are hatched, unless a zone covers them.",
      );
    }
    note.textContent = sentences.join(" ");
  }

  #cellSize() {
    const { area, columns, rows } = this.#grid;
    return [(area.xMax - area.xMin) / columns, (area.yMax - area.yMin) / rows];
  }

  /** @param {number} share of the scale. Its square spends most of the shades on the best spots */
  #shade(share) {
    // Over a grey hillshade, only a purer colour stands out.
    return d3.interpolateRgb("#ffffff", this.#plan.relief ? "#c9a0ff" : "#b3a2d6")(share ** 2);
  }
}
