// The map is one canvas, redrawn on each zoom, so that it stays quick with 100,000 users.
(function () {
  const MOST_LABELS = 60, FADED = 0.14;
  const frame = document.getElementById("map");
  const canvas = frame.querySelector("canvas");
  const context = canvas.getContext("2d");
  const feeds = plan.drones.map(drone => plan.stations.find(station => station.id === drone.station));
  const chosen = [...new Set(feeds)].filter(Boolean);
  const alone = d3.group(places.filter(place => place.people.length === 1), place => place.people[0].group);
  const crowds = d3.sort(places.filter(place => place.people.length > 1), place => -place.people.length);
  const served = d3.group(places.flatMap(place => place.drones.map(drone => ({drone, place}))), link => link.drone);
  const fromDrones = station => d3.min(plan.drones, drone => Math.hypot(station.x - drone.x, station.y - drone.y));
  const nearestStations = d3.sort(plan.stations.filter(station => !chosen.includes(station)), fromDrones).slice(0, MOST_LABELS);
  const lowest = d3.min(plan.drones, drone => drone.z) ?? 0;
  const redraw = () => draw(d3.zoomTransform(canvas));
  const drawTiles = tileLayer(redraw);
  let width, height, baseX, baseY, x, y, index;

  // Draws faintly what belongs to a drone, while another is picked out.
  function forDrone(drone, paint) {
    context.globalAlpha = picking.hides(drone) ? FADED : 1;
    paint();
    context.globalAlpha = 1;
  }

  function stamp(points, {path, fill, stroke, width: lineWidth = 1}) {
    const shape = new Path2D(path);
    Object.assign(context, {fillStyle: fill, strokeStyle: stroke, lineWidth});
    for (const point of points) {
      context.save();
      context.translate(x(point.x), y(point.y));
      context.fill(shape);
      context.stroke(shape);
      context.restore();
    }
  }

  function trace(rings, colour, lineWidth, dash, fill = "transparent") {
    context.beginPath();
    for (const ring of rings) {
      ring.forEach(([east, north], i) => context[i ? "lineTo" : "moveTo"](x(east), y(north)));
      if (ring.length > 2) context.closePath();
    }
    Object.assign(context, {strokeStyle: colour, lineWidth, fillStyle: fill});
    context.fill(rings.length > 1 ? "evenodd" : "nonzero");
    context.setLineDash(dash);
    context.stroke();
    context.setLineDash([]);
  }

  const radius = place => Math.min(26, 2.6 + 1.7 * Math.sqrt(place.people.length)) * (width < 600 ? 0.8 : 1);

  function pie(place) {
    let angle = -Math.PI / 2;
    for (const [group, count] of place.shares) {
      context.beginPath();
      if (place.shares.length > 1) context.moveTo(x(place.x), y(place.y));
      context.arc(x(place.x), y(place.y), radius(place), angle, angle += 2 * Math.PI * count / place.people.length);
      context.closePath();
      Object.assign(context, {fillStyle: group < 0 ? UNSERVED_SLICE : plan.colours[group], strokeStyle: group < 0 ? UNSERVED : "#fff", lineWidth: 1});
      forDrone(group, () => {
        context.fill();
        context.stroke();
      });
    }
  }

  // Returns the spots of a coarse grid that are inside a zone, the most central first.
  function spotsIn(zone) {
    const path = new Path2D();
    for (const ring of zone.rings) {
      ring.forEach(([east, north], i) => path[i ? "lineTo" : "moveTo"](x(east), y(north)));
      path.closePath();
    }
    const [left, right] = d3.extent(zone.rings[0], ([east]) => Math.max(0, Math.min(width, x(east))));
    const [top, bottom] = d3.extent(zone.rings[0], ([, north]) => Math.max(0, Math.min(height, y(north))));
    const shares = [0.5, 0.3, 0.7, 0.12, 0.88];
    return right - left < 12 || bottom - top < 12 ? [] : d3.cross(shares, shares, (u, v) => [left + u * (right - left), top + v * (bottom - top)])
      .filter(([u, v]) => context.isPointInPath(path, u * devicePixelRatio, v * devicePixelRatio, "evenodd"));
  }

  function labels() {
    const label = labeller(context, width, height, plan.drones.map(drone => [x(drone.x), y(drone.y)]));
    // A label goes first on the side away from another point, so that the two stay apart.
    const beside = (at, other, gap = 0) => (y(at.y) > y(other.y) ? [25 + gap, -16 - gap] : [-16 - gap, 25 + gap]).map(down => [x(at.x), y(at.y) + down]);
    const shown = d3.range(plan.drones.length).filter(d => !picking.hides(d)), few = shown.length <= 4;
    for (const d of shown) {
      const drone = plan.drones[d];
      const aside = [-1, 1].map(side => [x(drone.x) + side * (few ? 58 : 28), y(drone.y) + 4]);
      const spots = [...beside(drone, feeds[d] ?? drone), ...aside, ...beside(drone, feeds[d] ?? drone, 16)];
      label((few ? `${drone.id}, ${Math.round(drone.z)} m` : drone.id) + (plan.fleet && drone.frequency ? `, f${drone.frequency}` : ""), spots, {colour: INK, weight: 600, always: true});
    }
    for (const [station, [d]] of d3.group(shown.filter(each => feeds[each]), each => feeds[each])) {
      label(station.id, beside(station, {y: plan.drones[d].y + 1e-6}), {colour: INK, weight: 600, always: shown.length === 1});
    }
    for (const base of plan.bases.slice(0, MOST_LABELS)) label(base.id, beside(base, plan.drones[0] ?? base), {colour: ROUTE, weight: 600});
    for (const zone of plan.zones.filter(each => each.name).slice(0, MOST_LABELS)) label(zone.name, spotsIn(zone), {colour: ZONE, weight: 600});
    for (const station of nearestStations) label(station.id, beside(station, plan.drones[0] ?? station, -5), {colour: INK});
    for (const {height: level, spots} of relief?.labelled ?? []) {
      label(figure(level), spots.map(([east, north]) => [x(east), y(north) + 4]).filter(isClear), {colour: CONTOUR});
    }
  }

  const nearest = (left, top, pixels) =>
    (index ??= d3.quadtree([...places, ...plan.stations], point => point.x, point => point.y)).find(x.invert(left), y.invert(top), x.invert(pixels) - x.invert(0));
  const isClear = ([left, top]) => left > 0 && left < width && top > 0 && top < height && !nearest(left, top - 4, 20);

  function drawUnserved() {
    const unserved = alone.get(-1) ?? [], many = unserved.length > 1500;
    if (sightlines) {
      stamp(unserved.filter(place => place.link.blocked), shadowCross(many ? 1.7 : 2.8));
      stamp(unserved.filter(place => !place.link.blocked), unservedInSight(many ? 9 : 20));
      return;
    }
    const dot = users.length > 5000 ? 1.5 : 3;
    context.fillStyle = UNSERVED;
    for (const user of unserved.filter(place => !isUnreached(place.people[0]))) context.fillRect(x(user.x) - dot / 2, y(user.y) - dot / 2, dot, dot);
    stamp(unserved.filter(place => isUnreached(place.people[0])), unreached(many ? 6 : 14));
  }

  // Marks the shadows that are not drawn as users already, and the link whose profile is shown.
  function drawSightlines() {
    for (const place of places.filter(each => each.link.blocked)) {
      const crowd = place.people.length > 1;
      if (place.people.some(user => user.tier >= 0)) forDrone(place.link.drone, () => stamp([place], shadowRing(crowd ? radius(place) + 2.5 : 7)));
      else if (crowd) stamp([place], shadowCross(Math.min(5, 0.6 * radius(place))));
    }
    const end = sightlines.shown, drone = plan.drones[end.link.drone];
    if (!end.people) return;
    const ray = [[[end.x, end.y], [drone.x, drone.y]]];
    trace(ray, "#fff", 4, []);
    trace(ray, INK, 1.5, []);
    stamp([end], {path: symbol(d3.symbolSquare, (2 * radius(end) + 12) ** 2), fill: "transparent", stroke: INK, width: 2});
  }

  function drawHeat({area, image}) {
    context.save();
    context.clip();
    context.globalAlpha = plan.tiles ? 0.45 : 1;
    context.drawImage(image, x(area.xMin), y(area.yMax), x(area.xMax) - x(area.xMin), y(area.yMin) - y(area.yMax));
    context.restore();
  }

  // A thin line to each of a drone's users shows whose they are, whatever the colours.
  function drawSpokes(drone, d) {
    const spokes = (served.get(d) ?? []).map(({place}) => [[drone.x, drone.y], [place.x, place.y]]);
    forDrone(d, () => trace(spokes, plan.colours[d] + (picking.drone === d ? "80" : "40"), 1, []));
  }

  // A route is traced a leg at a time, since a longer line would be closed into a ring.
  function drawFlights() {
    for (const base of plan.bases) {
      trace([d3.range(0, 6.28, 0.03).map(turn => [base.x + plan.range * Math.cos(turn), base.y + plan.range * Math.sin(turn)])], ROUTE, 1, [10, 3, 2, 3]);
    }
    plan.drones.forEach((drone, d) => forDrone(d, () => {
      trace(d3.pairs(drone.route), "#fff", 5, []);
      trace(d3.pairs(drone.route), ROUTE, 2.5, []);
    }));
    stamp(plan.bases, {path: symbol(d3.symbolSquare, 170), fill: ROUTE, stroke: "#fff"});
  }

  function drawDrones() {
    const each = paint => plan.drones.forEach((drone, d) => forDrone(d, () => paint(drone, d)));
    each((drone, d) => {
      trace([d3.range(0, 6.28, 0.03).map(turn => [drone.x + drone.reach * Math.cos(turn), drone.y + drone.reach * Math.sin(turn)])], plan.fleet ? plan.colours[d] : INK, 1, [1, 3]);
      if (!feeds[d]) return;
      const link = [[[feeds[d].x, feeds[d].y], [drone.x, drone.y]]];
      if (plan.fleet) trace(link, "#fff", 5, []);
      trace(link, plan.fleet ? plan.colours[d] : INK, plan.fleet ? 3 : 2, plan.fleet ? [8, 4] : [5, 3]);
    });
    stamp(chosen, {path: symbol(d3.symbolTriangle, 130), fill: INK, stroke: "#fff"});
    each((drone, d) => {
      if (plan.drift > 0) {
        trace([d3.range(0, 6.28, 0.1).map(turn => [drone.x + plan.drift * Math.cos(turn), drone.y + plan.drift * Math.sin(turn)])], INK, 1, [], DRIFT);
      }
      stamp([drone], {path: symbol(d3.symbolStar, plan.fleet ? 230 : 170), fill: plan.fleet ? plan.colours[d] : STAR, stroke: INK});
    });
  }

  function draw(transform) {
    x = transform.rescaleX(baseX);
    y = transform.rescaleY(baseY);
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, width, height);
    drawTiles(context, x, y, width, height);
    trace([plan.outline], "#98a0ab", 2, [2, 3]);
    if (heat) drawHeat(heat);
    for (const zone of plan.zones) {
      const closed = zone.ceiling === null || zone.ceiling < lowest + plan.drift - 1e-9;
      // A zone that is closed at every drone's altitude hides the heat map.
      trace(zone.rings, ZONE, 1.5, zone.ceiling === null ? [] : [6, 4], closed ? CLOSED + (plan.tiles ? "b0" : "") : "#d55e0012");
    }
    for (const ring of plan.masts) trace([ring], ZONE, 1, [], CLOSED);
    relief?.draw(context, x, y);
    drawUnserved();
    plan.drones.forEach(drawSpokes);
    crowds.forEach(pie);
    stamp(plan.stations, {path: symbol(d3.symbolTriangle, plan.stations.length > 50 ? 28 : 70), fill: "#fff", stroke: INK});
    plan.colours.forEach((_, group) => forDrone(group, () => stamp(alone.get(group) ?? [], groupMark(group, width < 600 ? 32 : 55))));
    if (sightlines) drawSightlines();
    drawFlights();
    drawDrones();
    labels();
    const metres = d3.tickStep(0, x.invert(100) - x.invert(0), 1);
    d3.select("#scale").style("width", `${x(metres) - x(0)}px`).text(metres < 1000 ? `${figure(metres)} m` : `${figure(metres / 1000)} km`);
  }

  function fit() {
    const points = [...[...plan.outline, ...plan.drones.flatMap(drone => drone.route)].map(([east, north]) => ({x: east, y: north})), ...users, ...chosen];
    const [west, east] = d3.extent(points, point => point.x), [south, north] = d3.extent(points, point => point.y);
    const wide = Math.max(20, east - west), deep = Math.max(20, north - south);
    width = frame.clientWidth;
    height = Math.max(300, Math.min(640, Math.round(width * deep / wide)));
    Object.assign(canvas, {width: width * devicePixelRatio, height: height * devicePixelRatio});
    const metresPerPixel = Math.max(wide / (width - 50), deep / (height - 70));
    const span = (middle, pixels) => [middle - metresPerPixel * pixels / 2, middle + metresPerPixel * pixels / 2];
    baseX = d3.scaleLinear(span((west + east) / 2, width), [0, width]);
    baseY = d3.scaleLinear(span((south + north) / 2, height), [height, 0]);
    redraw();
  }

  // Returns what is under the pointer: a fleet's drone before anything else.
  function under(event) {
    const [left, top] = d3.pointer(event), away = drone => Math.hypot(x(drone.x) - left, y(drone.y) - top);
    return d3.least(plan.drones.filter(drone => plan.fleet && away(drone) < 12), away) ?? nearest(left, top, 12);
  }

  function describe(event) {
    const found = under(event);
    const text = !found ? ""
      : "rates" in found ? `${found.id}: ${found.rates}${found.servers && `, from ${found.servers}`}${found.link ? `, ${sightOf(found.link)}` : ""}`
      : "station" in found ? `${found.id}: ${figure(found.z)} m up, ${found.station === null ? "on its own backhaul" : `fed by ${found.station}`}` : `Station ${found.id}`;
    d3.select("#tip").property("hidden", !found).text(text);
  }

  function pick(event) {
    const found = under(event);
    picking.toggle(plan.drones.includes(found) ? plan.drones.indexOf(found) : found?.drones?.[0] ?? null);
  }

  function pickProfile(event) {
    const found = under(event);
    const end = found?.people ? found : sightlines.backhauls.find(({link}) => found === plan.drones[link.drone] || found === feeds[link.drone]);
    if (end) sightlines.show(end);
  }

  function stepProfile(event) {
    const direction = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1]}[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = sightlines.neighbour(direction);
    if (!next) return;
    sightlines.show(next);
    if (x(next.x) < 0 || x(next.x) > width || y(next.y) < 0 || y(next.y) > height) zoom.translateTo(surface, baseX(next.x), baseY(next.y));
  }

  const zoom = d3.zoom().scaleExtent([0.2, 500]).on("zoom", event => draw(event.transform));
  const surface = d3.select(canvas).call(zoom).on("pointermove click", describe)
    .on("mouseleave", () => d3.select("#tip").property("hidden", true));
  d3.select("#zoom-in").on("click", () => zoom.scaleBy(surface, 2));
  d3.select("#zoom-out").on("click", () => zoom.scaleBy(surface, 0.5));
  d3.select("#zoom-reset").on("click", () => zoom.transform(surface, d3.zoomIdentity));
  if (plan.fleet) surface.on("click.pick", pick);
  if (sightlines) {
    surface.attr("tabindex", 0).attr("role", "application").on("click.profile", pickProfile).on("keydown", stepProfile)
      .attr("aria-label", "Map of the ground, the users, the stations and where to hover. The arrow keys pick a user, for the profile below");
    sightlines.listeners.push(redraw);
  }
  picking.listeners.push(redraw);
  addEventListener("resize", fit);
  fit();
})();
