// Over terrain, gives each user and place its link, and keeps track of the one whose profile is shown.
const sightlines = plan.terrain && plan.drones.length ? (function (terrain) {
  // The ground and the antenna are those at the end that is not the drone. Each edge is [steps from there, ground].
  const links = terrain.links.map(([drone, ground, antenna, loss, blocked, samples, edges]) => ({drone, ground, antenna, loss, blocked: blocked === 1, samples, edges}));
  userMarks.forEach((user, i) => user.link = links[terrain.users[i]]);
  for (const place of places) place.link = (place.people.find(user => user.tier >= 0) ?? place.people[0]).link;
  const backhauls = plan.drones.flatMap((drone, d) => drone.station === null ? [] : [{...plan.stations.find(station => station.id === drone.station), link: links[terrain.backhauls[d]]}]);

  // The relief is coarser than the raster. The edges are exact, and no other sample can stand higher
  // than they allow, so a profile that is held to them gives the stated loss.
  function profile({x, y, link}) {
    const drone = plan.drones[link.drone], length = Math.hypot(drone.x - x, drone.y - y), top = terrain.droneHeights[link.drone];
    const start = link.ground + link.antenna, end = top - plan.drift;
    const sample = (at, ground) => ({
      at, ground,
      ray: start + (end - start) * (at / length || 0),
      bulge: at * (length - at) / (2 * terrain.earthRadius),
      fresnel: Math.sqrt(terrain.wavelength * at * (length - at) / length) || 0,
    });
    const aboveRay = point => point.ground + point.bulge - point.ray;
    const edges = link.edges.map(([steps, ground]) => sample(steps * terrain.step, ground));
    const mostAboveRay = point => link.blocked
      ? Math.min(aboveRay(edges[0]) * point.at / edges[0].at, aboveRay(edges[1]) * (length - point.at) / (length - edges[1].at))
      : aboveRay(edges[0]) * point.fresnel / edges[0].fresnel;
    const between = d3.range(1, link.samples + 1).map(steps => {
      const at = steps * terrain.step, point = sample(at, relief.heightAt(x + (drone.x - x) * at / length, y + (drone.y - y) * at / length));
      point.ground -= Math.max(0, aboveRay(point) - mostAboveRay(point));
      return edges.find(edge => edge.at === at) ?? point;
    });
    return {length, start, end, edges, sample, points: [sample(0, link.ground), ...between, sample(length, top - drone.z)]};
  }

  // Returns the nearest place that lies roughly in a direction from the one shown.
  function neighbour([east, north]) {
    const ahead = place => (place.x - this.shown.x) * east + (place.y - this.shown.y) * north;
    const aside = place => Math.abs((place.x - this.shown.x) * north - (place.y - this.shown.y) * east);
    return d3.least(places.filter(place => ahead(place) > 0), place => ahead(place) + 2 * aside(place));
  }

  function show(end) {
    this.shown = end;
    this.listeners.forEach(listener => listener());
  }

  return {backhauls, profile, neighbour, show, shown: backhauls[0] ?? places[0], listeners: []};
})(plan.terrain) : null;

const decibels = link => link.loss === null ? "" : d3.format(".1f")(link.loss);
const sightOf = link => link.blocked ? "in a hill's shadow" : "in sight";
