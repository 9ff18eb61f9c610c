// The parts of a fleet's report: the buttons that pick a drone out, its table, and other sizes of fleet.
(function () {
  const flown = plan.drones.length, verb = plan.priced ? "earn" : "serve";

  // Each column is [heading, what it shows of a row].
  function table(id, rows, columns) {
    d3.select(`${id} thead tr`).selectAll("th").data(columns).join("th").text(([heading]) => heading);
    const lines = d3.select(`${id} tbody`).selectAll("tr").data(rows).join("tr");
    lines.selectAll("td").data((row, i) => columns.map(([, show]) => show(row, i))).join("td").text(text => text);
    return lines;
  }

  function drones() {
    const rows = table("#drones", plan.details, [
      ["Drone", (_, d) => plan.drones[d].id],
      ["Hover at", drone => drone.position],
      ["Station", (_, d) => plan.drones[d].station ?? "its own"],
      ...plan.drones[0].frequency === null ? [] : [["Frequency", (_, d) => plan.drones[d].frequency]],
      ["Users", drone => drone.users],
      ...plan.goal === "People served" ? [] : [[plan.goal, drone => figure(drone.profit)]],
      ["Backhaul", drone => drone.backhaul],
      ["Bandwidth", drone => drone.bandwidth],
      ["To spare", drone => drone.spare === null ? "" : `${(Math.floor(10 * drone.spare) / 10).toFixed(1)} dB`],
      ...plan.details.some(drone => drone.limit) ? [["Limited by", drone => drone.limit]] : [],
    ]);
    const buttons = d3.select("#picker").property("hidden", false).selectAll("button").data(d3.range(flown)).join("button")
      .on("click", (_, d) => picking.toggle(d));
    buttons.each(function (d) {
      swatch(d3.select(this), groupMark(d, 90));
      d3.select(this).append("span").text(`${plan.drones[d].id} (${plan.details[d].users})`);
    });
    function mark() {
      buttons.attr("aria-pressed", d => d === picking.drone);
      rows.classed("picked", (_, d) => d === picking.drone);
    }
    picking.listeners.push(mark);
    mark();
    addEventListener("keydown", event => event.key === "Escape" && picking.toggle(null));
    d3.select("#map-note").text("To pick a drone out, click it or its button. Escape shows them all again.");
  }

  function curve() {
    const {svg, x, y} = boundedCurve("#curve", plan.sizes.map(size => ({...size, at: size.drones})),
      {axis: "Drones", planAt: flown, name: count => `${count} drone${count === 1 ? "" : "s"}`, whole: true, include: [0, plan.needed]});
    if (plan.needed === null) return;
    const [left, right] = x.range();
    svg.insert("path", "g").attr("d", `M${left},${y(plan.needed)}H${right}`).attr("stroke", ORANGE).attr("stroke-width", 2).attr("stroke-dasharray", "6 4");
    svg.append("text").attr("x", left).attr("y", y(plan.needed) - 6).text(`${figure(plan.needed)} needed`);
  }

  function oneMore() {
    const more = plan.sizes.find(size => size.drones === flown + 1);
    if (!more) return plan.complete ? "No channel is left for one more drone." : "";
    const gain = Math.max(0, more.profit - plan.profit), most = Math.max(gain, more.bound - plan.profit);
    if (most === 0) return `One more drone would ${verb} no more.`;
    return `One more drone, with the whole fleet placed anew, would ${verb} ${figure(gain)} more (${percent(gain / plan.profit || 0)}), and at most ${figure(most)} more.`;
  }

  function sizes() {
    d3.select("#one-more").text(oneMore());
    table("#size-table", plan.sizes, [
      ["Drones", size => size.drones],
      [plan.goal, size => figure(size.profit)],
      ["Gain", (size, i) => figure(size.profit - (plan.sizes[i - 1]?.profit ?? 0))],
      ["At most", size => size.bound === null ? "" : figure(size.bound)],
      ...plan.goal === "People served" ? [] : [["Users", size => figure(size.served)]],
    ]);
    addEventListener("resize", curve);
    curve();
  }

  if (plan.extraFrequency !== null) {
    const gain = Math.max(0, plan.extraFrequency - plan.profit);
    d3.select("#extra-frequency").text(`With one more frequency, a search finds a fleet that would ${verb} ${figure(gain)} more (${percent(gain / plan.profit || 0)}).`);
  }
  if (flown) drones(); else d3.select("#fleet").remove();
  if (plan.sizes.length) sizes(); else d3.select("#sizes").remove();
})();
