// The charts of one drone's report.
(function () {
  // Each bar is [label, share of its full length, text at its end, colour].
  function bars(id, description, rows) {
    const [svg, width] = chart(id, 38 * rows.length + 2, description);
    const row = svg.selectAll("g").data(rows).join("g").attr("transform", (_, i) => `translate(0,${38 * i})`);
    row.append("text").attr("y", 13).text(bar => bar[0]);
    row.append("text").attr("y", 13).attr("x", width).attr("text-anchor", "end").text(bar => bar[2]);
    row.append("rect").attr("y", 18).attr("height", 11).attr("width", width).attr("fill", "#e6e9ee");
    row.append("rect").attr("y", 18).attr("height", 11).attr("width", bar => width * Math.min(1, bar[1])).attr("fill", bar => bar[3]);
  }

  function draw() {
    boundedCurve("#altitude", plan.altitudes.map(level => ({...level, at: level.z})),
      {axis: relief ? "Altitude above the ground (m)" : "Altitude (m)", planAt: plan.drones[0].z, name: z => `${figure(z)} m`});
    const use = (name, [used, whole], unit) => {
      const share = whole > 0 ? used / whole : 0;
      return [name, share, `${figure(used)} of ${figure(whole)} ${unit}, ${percent(share)}`, BLUE];
    };
    bars("#capacity", "How full the capacities are", [use("Backhaul", plan.backhaul, "Mbps"), use("Bandwidth", plan.access, "MHz")]);
    const left = profit => plan.profit > 0 ? profit / plan.profit : 1;
    bars("#drift", `${plan.goal} after drifting`, plan.drifts.map(drift =>
      [`By ${drift.metres} m`, left(drift.worst), `${percent(left(drift.worst))} at worst, ${percent(left(drift.mean))} on average`, ORANGE]));
  }

  if (plan.extraMhz !== null) {
    const share = plan.profit > 0 ? ` (${percent(plan.extraMhz / plan.profit)})` : "";
    d3.select("#extra").style("margin-bottom", "18px")
      .text(`One more MHz for the users, from this position, would ${plan.priced ? "earn" : "serve"} ${figure(plan.extraMhz)} more${share}.`);
  }
  const cell = Math.max((heat.area.xMax - heat.area.xMin) / plan.heat.columns, (heat.area.yMax - heat.area.yMin) / plan.heat.rows);
  d3.select("#map-note").text(relief
    ? `Purple is the most ${plan.goal.toLowerCase()} with the UAV ${d3.format(",.0f")(plan.drones[0].z)} m above the ground, at spots ${d3.format(",.2r")(cell)} m apart. Among hills, it can differ much between them.`
    : `The shading is the most ${plan.goal.toLowerCase()} with the UAV above each spot, at the plan's altitude.`);
  addEventListener("resize", draw);
  draw();
})();
