// The table shows a page at a time. Ids only ever go through text(), never into markup.
(function () {
  const PAGE = 20;
  // In a fleet, from the furthest drone that serves the place, or else from the nearest. Over terrain, along its profile.
  function distance(place) {
    const from = drone => Math.hypot(place.x - drone.x, place.y - drone.y);
    if (place.link) return from(plan.drones[place.link.drone]);
    return d3.max(place.drones, drone => from(plan.drones[drone])) ?? d3.min(plan.drones, from);
  }
  const total = key => place => d3.sum(place.people, key);
  const served = total(user => user.tier >= 0), hz = total(user => user.hz), pays = total(user => user.pays);
  const ifServed = show => place => served(place) ? show(place) : "";
  const crowded = places.length < users.length;
  const worth = plan.priced
    ? {name: "Pays", show: ifServed(place => d3.format(",.9~r")(pays(place))), key: pays}
    : {name: "Served", show: place => `${served(place)} of ${place.people.length}`, key: served};
  const COLUMNS = [
    {name: crowded ? "Place" : "User", show: place => place.id, key: place => place.id},
    ...plan.fleet ? [{name: "Drone", show: place => place.servers, key: place => place.drones[0] ?? Infinity}] : [],
    {name: "Rate", show: place => place.rates, key: total(user => plan.tiers[user.tier] ?? 0)},
    {name: "Band (kHz)", show: ifServed(place => d3.format(",.1f")(hz(place) / 1000)), key: hz},
    worth,
    ...plan.drones.length ? [{name: plan.fleet ? "From drone (m)" : "From UAV (m)", show: place => d3.format(",.0f")(distance(place)), key: distance}] : [],
    ...sightlines ? [
      {name: "Shadow", show: place => place.link.blocked ? "yes" : "no", key: place => place.link.blocked},
      {name: "Terrain loss (dB)", show: place => decibels(place.link), key: place => place.link.loss ?? -1},
    ] : [],
  ];
  const natural = new Intl.Collator("en", {numeric: true}).compare;
  let sortedBy = worth, direction = -1, page = 0, rows = [];

  function select() {
    const wanted = document.getElementById("filter").value.toLowerCase();
    const compare = sortedBy === COLUMNS[0] ? natural : d3.ascending;
    rows = places.filter(place => place.people.some(user => !picking.hides(user.drone) && user.id.toLowerCase().includes(wanted)))
      .sort((a, b) => direction * compare(sortedBy.key(a), sortedBy.key(b)));
    headers.attr("aria-sort", column => column !== sortedBy ? null : direction > 0 ? "ascending" : "descending");
    show(0);
  }

  function show(number) {
    page = number;
    const first = page * PAGE, shown = rows.slice(first, first + PAGE), count = d3.format(",");
    const lines = d3.select("#users tbody").selectAll("tr").data(shown).join("tr");
    lines.selectAll("td").data(place => COLUMNS.map(column => column.show(place))).join("td").text(text => text);
    if (sightlines) {
      lines.select("td").text("").append("button").text(place => place.id).attr("title", "Show the profile").on("click", (_, place) => {
        sightlines.show(place);
        document.getElementById("profile").scrollIntoView({block: "nearest"});
      });
    }
    const whose = picking.drone === null ? "" : `, served by ${plan.drones[picking.drone].id}`;
    d3.select("#page").text(rows.length ? `${count(first + 1)} to ${count(first + shown.length)} of ${count(rows.length)}${whose}` : "No users");
    d3.select("#previous").property("disabled", page === 0);
    d3.select("#next").property("disabled", first + PAGE >= rows.length);
  }

  const headers = d3.select("#users thead tr").selectAll("th").data(COLUMNS).join("th");
  headers.append("button").text(column => column.name).on("click", (_, column) => {
    direction = column === sortedBy ? -direction : 1;
    sortedBy = column;
    select();
  });
  d3.select("#filter").on("input", select);
  d3.select("#previous").on("click", () => show(page - 1));
  d3.select("#next").on("click", () => show(page + 1));
  picking.listeners.push(select);
  select();
})();
