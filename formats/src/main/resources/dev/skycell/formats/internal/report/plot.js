// The charts are SVG, so that they print sharply.
const BLUE = "#0072b2", ORANGE = "#e69f00";
const percent = d3.format(".1%");

function chart(id, height, description) {
  const holder = d3.select(id).text("");
  const width = holder.node().clientWidth;
  const svg = holder.append("svg").attr("viewBox", [0, 0, width, height]).attr("role", "img").attr("aria-label", description);
  return [svg, width];
}

// Plots points {at, profit, bound}: a dot for the best found, a whisker up to any bound, and a star at this plan's place.
function boundedCurve(id, points, {axis, planAt, name, whole = false, include = []}) {
  const height = 300;
  const [svg, width] = chart(id, height, `${plan.goal} against ${axis.toLowerCase()}`);
  const [first, last] = d3.extent([planAt, ...points.map(point => point.at)]), margin = whole ? 0.3 : 0;
  const x = d3.scaleLinear([first - margin, last + margin], [70, width - 20]);
  const y = d3.scaleLinear(d3.extent([plan.profit, ...include, ...points.flatMap(point => [point.profit, point.bound])]), [height - 45, 25]).nice();
  const across = d3.axisBottom(x).ticks(width / 70);
  if (whole) across.tickValues(x.ticks(width / 50).filter(Number.isInteger)).tickFormat(d3.format("d"));
  svg.append("g").attr("transform", `translate(0,${height - 38})`).call(across);
  svg.append("g").attr("transform", "translate(58,0)").call(d3.axisLeft(y).ticks(6, y.domain()[1] >= 1e5 ? "~s" : undefined));
  svg.append("text").attr("x", width / 2 + 25).attr("y", height - 3).attr("text-anchor", "middle").text(axis);
  svg.append("text").attr("transform", `translate(12,${height / 2}) rotate(-90)`).attr("text-anchor", "middle").text(plan.goal);
  svg.append("path").attr("d", d3.line(point => x(point.at), point => y(point.profit))(points))
    .attr("fill", "none").attr("stroke", BLUE).attr("stroke-width", 2);
  const marks = svg.append("g").selectAll("g").data(points).join("g").attr("transform", point => `translate(${x(point.at)},0)`);
  marks.filter(point => point.bound !== null).append("path").attr("class", "bound")
    .attr("d", point => `M0,${y(point.profit)}V${y(point.bound)}m-8,0h16`).attr("stroke", UNSERVED);
  marks.append("circle").attr("cy", point => y(point.profit)).attr("r", 3.5).attr("fill", BLUE);
  marks.append("title").text(point => `${name(point.at)}: ${figure(point.profit)}${point.bound === null ? "" : `, and at most ${figure(point.bound)}`}`);
  svg.append("path").attr("d", symbol(d3.symbolStar, 110)).attr("fill", STAR).attr("stroke", INK)
    .attr("transform", `translate(${x(planAt)},${y(plan.profit)})`).append("title").text("This plan");
  return {svg, x, y};
}
