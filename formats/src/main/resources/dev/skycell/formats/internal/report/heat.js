// What one drone achieves above each spot, as a picture with a pixel for each. A fleet has none.
const heat = plan.heat && (function ({area, columns, rows, profits}) {
  const [least = 0, most = 0] = d3.extent(profits);
  // The square spends most of the shades on the best spots.
  const best = plan.terrain ? "#c9a0ff" : "#b3a2d6"; // Over a grey hillshade, only a purer colour stands out.
  const shade = t => d3.interpolateRgb("#ffffff", best)(t * t);
  const image = Object.assign(document.createElement("canvas"), {width: columns, height: rows});
  const pen = image.getContext("2d");
  profits.forEach((profit, cell) => {
    if (profit === null) return;
    pen.fillStyle = shade(most > least ? (profit - least) / (most - least) : 0.5);
    pen.fillRect(cell % columns, rows - 1 - Math.floor(cell / columns), 1, 1);
  });
  return {area, least, most, shade, image};
})(plan.heat);
