// The key below the map. A fleet's drones have buttons of their own in its place.
(function () {
  const counts = d3.rollup(users, some => some.length, user => user.tier);
  const entry = (text, mark) => keyEntry(d3.select("#legend"), text, mark), count = d3.format(",");

  entry(plan.fleet ? "Drone" : "UAV", {path: symbol(d3.symbolStar, 80), fill: plan.fleet ? "#fff" : STAR, stroke: INK});
  if (plan.drift > 0) entry(`Drift of ${figure(plan.drift)} m`, {path: symbol(d3.symbolCircle, 170), fill: DRIFT, stroke: INK});
  if (plan.drones.length) entry("Reach over open ground", {path: symbol(d3.symbolCircle, 200), fill: "none", stroke: INK, dash: "1 3"});
  if (plan.stations.length) entry("Station", {path: symbol(d3.symbolTriangle, 70), fill: "#fff", stroke: INK});
  if (plan.drones.some(drone => drone.station !== null)) entry("Backhaul", {path: "M-9,0H9", fill: "none", stroke: INK, dash: "5 3"});
  if (plan.bases.length) entry("Base", {path: symbol(d3.symbolSquare, 110), fill: ROUTE, stroke: "#fff"});
  if (plan.bases.length && plan.range > 0) {
    entry(`Range of ${figure(plan.range)} m from a base`, {path: symbol(d3.symbolCircle, 200), fill: "none", stroke: ROUTE, dash: "7 2 1 2"});
  }
  if (plan.drones.some(drone => drone.route.length > 2)) entry("Route", {path: "M-9,4L0,-3H9", fill: "none", stroke: ROUTE, width: 2.5});
  if (!plan.fleet) plan.tiers.forEach((mbps, tier) => entry(`${figure(mbps)} Mbps (${counts.get(tier) ?? 0})`, groupMark(tier, 70)));
  if (sightlines) {
    const shaded = users.filter(user => user.link.blocked), left = d3.sum(shaded, user => user.tier < 0);
    entry(`Served in a hill's shadow (${count(shaded.length - left)})`, shadowRing(7));
    entry(`Not served, in a hill's shadow (${count(left)})`, shadowCross(3));
    entry(`Not served, in sight (${count((counts.get(-1) ?? 0) - left)})`, unservedInSight(22));
  } else {
    const beyond = d3.sum(users, isUnreached);
    if (beyond) entry(`Out of reach${users.some(user => user.why.startsWith("drowned")) ? ", or drowned" : ""} (${count(beyond)})`, unreached(22));
    entry(`Not served${beyond ? ", in reach" : ""} (${count((counts.get(-1) ?? 0) - beyond)})`, {path: symbol(d3.symbolSquare, 12), fill: UNSERVED});
  }
  if (places.length < users.length) {
    entry("Many people, sized by count; pale if not served", {path: symbol(d3.symbolCircle, 170), fill: UNSERVED_SLICE, stroke: UNSERVED});
  }
  for (const ceiling of [...new Set(plan.zones.map(zone => zone.ceiling))].slice(0, 6)) {
    const text = ceiling === null ? "No-fly zone" : `No-fly above ${figure(ceiling)} m`;
    entry(text, {path: symbol(d3.symbolSquare, 170), fill: CLOSED, stroke: ZONE, dash: ceiling === null ? null : "3 2"});
  }
  if (plan.masts.length) entry("Too near a mast", {path: symbol(d3.symbolCircle, 120), fill: CLOSED, stroke: ZONE});
  if (relief) {
    const [lowest, highest] = [relief.lowest, relief.highest].map(d3.format(",.0f"));
    entry(`Contours every ${figure(relief.interval)} m; ground from ${lowest} to ${highest} m`, {path: "M-9,3Q-3,-7 1,0T9,-3", fill: "none", stroke: CONTOUR});
  }
  if (heat) {
    const ramp = d3.select("#legend").append("span");
    ramp.append("span").text(`${plan.goal} ${d3.format(",.3~r")(heat.least)}`);
    ramp.append("i").style("background", `linear-gradient(90deg, ${d3.quantize(heat.shade, 6)})`);
    ramp.append("span").text(d3.format(",.3~r")(heat.most));
  }
})();
