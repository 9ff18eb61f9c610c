// The table shows a page at a time. Ids only ever go through text(), never into markup.
(function () {
  const PAGE = 20;
  const distance = user => Math.hypot(user.x - plan.uav.x, user.y - plan.uav.y);
  const ifServed = show => user => user.tier < 0 ? "" : show(user);
  const COLUMNS = [
    {name: "User", show: user => user.id, key: user => user.id},
    {name: "Rate", show: rateOf, key: user => plan.tiers[user.tier] ?? 0},
    {name: "Band (kHz)", show: ifServed(user => d3.format(",.1f")(user.hz / 1000)), key: user => user.hz},
    {name: "Pays", show: ifServed(user => d3.format(",.9~r")(user.pays)), key: user => user.pays},
    {name: "From UAV (m)", show: user => d3.format(",.0f")(distance(user)), key: distance},
  ];
  const natural = new Intl.Collator("en", {numeric: true}).compare;
  let sortedBy = COLUMNS[3], direction = -1, page = 0, rows = [];

  function select() {
    const wanted = document.getElementById("filter").value.toLowerCase();
    const compare = sortedBy === COLUMNS[0] ? natural : d3.ascending;
    rows = users.filter(user => user.id.toLowerCase().includes(wanted))
      .sort((a, b) => direction * compare(sortedBy.key(a), sortedBy.key(b)));
    headers.attr("aria-sort", column => column !== sortedBy ? null : direction > 0 ? "ascending" : "descending");
    show(0);
  }

  function show(number) {
    page = number;
    const first = page * PAGE, shown = rows.slice(first, first + PAGE), count = d3.format(",");
    d3.select("#users tbody").selectAll("tr").data(shown).join("tr")
      .selectAll("td").data(user => COLUMNS.map(column => column.show(user))).join("td").text(text => text);
    d3.select("#page").text(rows.length ? `${count(first + 1)} to ${count(first + shown.length)} of ${count(rows.length)}` : "No users");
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
  select();
})();
