// The ground along one link, seen from the side.
if (sightlines) (function () {
  const EARTH = "#d9cbb3", BULGE = "#8c6d46", FRESNEL = "#0072b233", HEIGHT = 280;
  const metres = value => `${d3.format(",.0f")(value)} m`;
  const buttons = d3.select("#backhauls").selectAll("button").data(sightlines.backhauls).join("button")
    .text(end => plan.fleet ? `Backhaul of ${plan.drones[end.link.drone].id}` : "Backhaul").on("click", (_, end) => sightlines.show(end));

  function words(end, length) {
    const drone = plan.fleet ? plan.drones[end.link.drone].id : "the UAV", loss = decibels(end.link);
    return `${end.people ? `${end.id} (${end.rates})` : `Station ${end.id}`} to ${drone}: ${metres(length)}, ${sightOf(end.link)}.`
      + (loss && ` Terrain loss ${loss} dB.`);
  }

  function key(bulge) {
    const holder = d3.select("#profile-key").text(""), box = symbol(d3.symbolSquare, 170);
    [["Ground", {path: box, fill: EARTH}],
      [`Earth's bulge, up to ${d3.format(".2~r")(bulge)} m`, {path: box, fill: BULGE}],
      [plan.drift > 0 ? `Ray, with the drone ${figure(plan.drift)} m low` : "Ray", {path: "M-9,0H9", fill: "none", stroke: BLUE, width: 1.5}],
      ["First Fresnel zone", {path: box, fill: FRESNEL}],
      ["Ground that decides the loss", {path: symbol(d3.symbolCircle, 45), fill: "#fff", stroke: ZONE, width: 2}],
    ].forEach(([text, mark]) => keyEntry(holder, text, mark));
  }

  function axes(svg, width, x, y) {
    svg.append("g").attr("transform", `translate(0,${y.range()[0]})`).call(d3.axisBottom(x).ticks(width / 90));
    svg.append("g").attr("transform", "translate(58,0)").call(d3.axisLeft(y).ticks(6));
    svg.append("text").attr("x", width / 2 + 25).attr("y", HEIGHT - 3).attr("text-anchor", "middle").text("Along the ground (m)");
    svg.append("text").attr("transform", `translate(12,${HEIGHT / 2 - 10}) rotate(-90)`).attr("text-anchor", "middle").text("Above the sea (m)");
  }

  function draw() {
    const end = sightlines.shown, {length, start, end: top, edges, points, sample} = sightlines.profile(end);
    const text = words(end, length), raised = point => point.ground + point.bulge;
    // Closer together towards the ends, where the zone curves most.
    const zone = d3.range(61).map(i => sample(length * (1 - Math.cos(Math.PI * i / 60)) / 2, 0));
    const [svg, width] = chart("#section", HEIGHT, text);
    const [low, high] = d3.extent([start, top, ...points.flatMap(point => [point.ground, raised(point)]), ...zone.flatMap(point => [point.ray - point.fresnel, point.ray + point.fresnel])]);
    const x = d3.scaleLinear([0, Math.max(1, length)], [70, width - 20]), y = d3.scaleLinear([low - (high - low) / 12, high], [HEIGHT - 38, 16]);
    const band = (name, data, bottom, upper, fill) => svg.append("path").attr("class", name).attr("fill", fill)
      .attr("d", d3.area(point => x(point.at), point => y(bottom(point)), point => y(upper(point)))(data));
    band("ground", points, () => y.domain()[0], point => point.ground, EARTH);
    band("bulge", points, point => point.ground, raised, BULGE).attr("stroke", BULGE);
    band("fresnel", zone, point => point.ray - point.fresnel, point => point.ray + point.fresnel, FRESNEL);
    svg.append("path").attr("class", "ray").attr("d", `M${x(0)},${y(start)}L${x(length)},${y(top)}`).attr("stroke", BLUE).attr("stroke-width", 1.5);
    svg.append("path").attr("d", `M${x(0)},${y(end.link.ground)}V${y(start)}M${x(length)},${y(points.at(-1).ground)}V${y(top)}`)
      .attr("stroke", UNSERVED).attr("stroke-dasharray", "2 2");
    svg.append("g").selectAll("circle").data(end.link.loss === 0 ? [] : edges).join("circle").attr("cx", edge => x(edge.at)).attr("cy", edge => y(raised(edge)))
      .attr("r", 3.8).attr("fill", "#fff").attr("stroke", ZONE).attr("stroke-width", 2);
    svg.append("path").attr("d", symbol(end.people ? d3.symbolCircle : d3.symbolTriangle, 55)).attr("fill", INK).attr("transform", `translate(${x(0)},${y(start)})`);
    svg.append("path").attr("d", symbol(d3.symbolStar, 110)).attr("fill", STAR).attr("stroke", INK).attr("transform", `translate(${x(length)},${y(top)})`);
    axes(svg, width, x, y);
    key(sample(length / 2, 0).bulge);
    d3.select("#profile-text").text(text);
    buttons.attr("aria-pressed", each => each === end);
  }

  if (plan.fleet) {
    const whose = users.some(user => user.tier < 0 && user.link.loss === null) ? "nearest drone" : "drone whose signal is strongest there";
    d3.select("#profile-note").text(`A user who is not served is shown with the ${whose}.`);
  }
  sightlines.listeners.push(draw);
  addEventListener("resize", draw);
  draw();
})();
