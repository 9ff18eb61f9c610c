// The colours and shapes that the map, its legend and the charts share.
const INK = "#1b2330", STAR = "#f0e442", DRIFT = "#f0e44255", ZONE = "#b23a00", CLOSED = "#f6dcc7", UNSERVED = "#7d8590", UNSERVED_SLICE = "#e3e6ea";
const ROUTE = "#332288";
const symbol = (shape, size) => d3.symbol(shape, size)();

// Groups of users differ in shape as well as in colour, for print and for colour blindness.
const groupMark = (function () {
  const polygon = corners => ({draw(pen, size) {
    const scale = Math.sqrt(size / Math.abs(d3.polygonArea(corners)));
    corners.forEach(([u, v], i) => pen[i ? "lineTo" : "moveTo"](scale * u, scale * v));
    pen.closePath();
  }});
  const SHAPES = [d3.symbolCircle, d3.symbolSquare, d3.symbolDiamond, d3.symbolCross, d3.symbolWye,
    polygon([[-3, -2], [3, -2], [0, 3]]), polygon([[-5, -2], [5, -2], [5, 2], [-5, 2]]),
    polygon([[-2, -5], [2, -5], [2, 5], [-2, 5]]), polygon([[-3, -3], [3, -3], [1, 0], [3, 3], [-3, 3], [-1, 0]])];
  return function (group, size) {
    const colour = plan.colours[group], hollow = Math.floor(group / SHAPES.length) % 2 === 1;
    return {path: symbol(SHAPES[group % SHAPES.length], size), fill: hollow ? "#fff" : colour, stroke: hollow ? colour : "#fff", width: hollow ? 1.6 : 1};
  };
})();

// Appends a mark as a small picture.
function swatch(parent, {path, fill, stroke = "none", width = 1, dash = null}) {
  parent.append("svg").attr("width", 18).attr("height", 18).attr("viewBox", "-9 -9 18 18").attr("aria-hidden", true)
    .append("path").attr("d", path).attr("fill", fill).attr("stroke", stroke).attr("stroke-width", width).attr("stroke-dasharray", dash);
}

function keyEntry(key, text, mark) {
  const item = key.append("span");
  swatch(item, mark);
  item.append("span").text(text);
}

// A hill's shadow is shown by shape: a ring round a user who is served, and a cross for one who is not.
const shadowRing = radius => ({path: symbol(d3.symbolCircle, Math.PI * radius * radius), fill: "transparent", stroke: INK, width: 1.4});
const shadowCross = arm => ({path: `M${-arm},${-arm}L${arm},${arm}M${-arm},${arm}L${arm},${-arm}`, fill: "transparent", stroke: "#3d4654", width: arm / 2.2});
const isUnreached = user => user.why === "out of reach" || user.why === "drowned by interference";
const unreached = size => ({path: symbol(d3.symbolCircle, size), fill: "transparent", stroke: UNSERVED});
const unservedInSight = size => ({path: symbol(d3.symbolSquare, size), fill: "#fff", stroke: "#3d4654"});
