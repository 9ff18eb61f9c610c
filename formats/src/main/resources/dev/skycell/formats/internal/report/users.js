// The users, as the map and the table both see them.
const figure = d3.format(",.5~r");
// A user's group gives its colour and shape: its drone in a fleet, and otherwise its tier.
const userMarks = plan.users.map(([id, x, y, tier, hz, pays, drone, heads, why]) => ({id, x, y, tier, hz, pays, drone, heads, why, group: plan.fleet ? drone : tier}));
// In a very large crowd, one mark stands for all of a row's people who are not served.
const users = userMarks.flatMap(mark => Array(mark.heads).fill(mark));
const rateOf = user => user.tier < 0 ? `not served${user.why ? `: ${user.why}` : ""}` : `${figure(plan.tiers[user.tier])} Mbps`;
// The people of one row of a list, hall#1 to hall#40, are one place.
const placeOf = user => user.id.replace(/#\d+$/, "");
const places = d3.groups(users, user => `${user.x},${user.y},${placeOf(user)}`).map(([, people]) => {
  const tiers = d3.sort(d3.rollup(people, some => some.length, user => user.tier), ([tier]) => -(plan.tiers[tier] ?? 0));
  const rates = people.length === 1 ? rateOf(people[0]) : tiers.map(([tier, count]) => `${count} ${tier < 0 ? "" : "at "}${rateOf({tier, why: people.at(-1).why})}`).join(", ");
  const shares = plan.fleet ? d3.sort(d3.rollup(people, some => some.length, user => user.drone), ([drone]) => drone < 0 ? Infinity : drone) : tiers;
  const drones = plan.fleet ? shares.map(([drone]) => drone).filter(drone => drone >= 0) : [];
  const servers = drones.map(drone => plan.drones[drone].id).join(", ");
  return {id: people.length > 1 ? placeOf(people[0]) : people[0].id, x: people[0].x, y: people[0].y, people, shares, rates, drones, servers};
});

// Which drone of a fleet is picked out, or null. Picking it again lets it go.
const picking = {
  drone: null,
  listeners: [],
  toggle(drone) {
    this.drone = drone === this.drone ? null : drone;
    this.listeners.forEach(listener => listener());
  },
  hides(drone) {
    return this.drone !== null && drone !== this.drone;
  },
};
