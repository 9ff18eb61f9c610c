// The key below the map. A fleet's drones have buttons of their own in its place.
(function () {
  const counts = d3.rollup(users, some => some.length, user => user.tier);
  function entry(text, mark) {
    const item = d3.select("#legend").append("span");
    swatch(item, mark);
    item.append("span").text(text);
  }

  entry(plan.fleet ? "Drone" : "UAV", {path: symbol(d3.symbolStar, 80), fill: plan.fleet ? "#fff" : STAR, stroke: INK});
  if (plan.drift > 0) entry(`Drift of ${figure(plan.drift)} m`, {path: symbol(d3.symbolCircle, 170), fill: DRIFT, stroke: INK});
  entry("Station", {path: symbol(d3.symbolTriangle, 70), fill: "#fff", stroke: INK});
  entry("Backhaul", {path: "M-9,0H9", fill: "none", stroke: INK, dash: "5 3"});
  if (!plan.fleet) plan.tiers.forEach((mbps, tier) => entry(`${figure(mbps)} Mbps (${counts.get(tier) ?? 0})`, groupMark(tier, 70)));
  entry(`Not served (${d3.format(",")(counts.get(-1) ?? 0)})`, {path: symbol(d3.symbolSquare, 12), fill: UNSERVED});
  if (places.length < users.length) {
    entry("Many people, sized by count; pale if not served", {path: symbol(d3.symbolCircle, 170), fill: UNSERVED_SLICE, stroke: UNSERVED});
  }
  for (const ceiling of [...new Set(plan.zones.map(zone => zone.ceiling))].slice(0, 6)) {
    const text = ceiling === null ? "No-fly zone" : `No-fly above ${figure(ceiling)} m`;
    entry(text, {path: symbol(d3.symbolSquare, 170), fill: CLOSED, stroke: ZONE, dash: ceiling === null ? null : "3 2"});
  }
  if (heat) {
    const ramp = d3.select("#legend").append("span");
    ramp.append("span").text(`${plan.goal} ${d3.format(",.3~r")(heat.least)}`);
    ramp.append("i").style("background", `linear-gradient(90deg, ${d3.quantize(heat.shade, 6)})`);
    ramp.append("span").text(d3.format(",.3~r")(heat.most));
  }
})();
