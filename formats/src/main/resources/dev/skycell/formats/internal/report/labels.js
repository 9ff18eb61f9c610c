// Writes labels on a canvas, and leaves out any that would cover an earlier one or a mark, or leave the map.
function labeller(context, width, height, marks) {
  const taken = marks.map(([x, y]) => ({x, y: y + 4, half: 6}));
  return function (text, spots, {colour, weight = 400, always = false}) {
    const shown = text.length > 30 ? text.slice(0, 29) + "…" : text;
    Object.assign(context, {font: `${weight} ${always ? 13 : 12}px system-ui, sans-serif`, textAlign: "center", strokeStyle: "#fff", fillStyle: colour, lineWidth: 4, lineJoin: "round"});
    const half = context.measureText(shown).width / 2 + 3;
    const isFree = ([x, y]) => x > half && x < width - half && y > 14 && y < height - 4
      && taken.every(other => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > 15);
    const spot = spots.find(isFree) ?? (always ? spots[0] : null);
    if (!spot) return;
    taken.push({x: spot[0], y: spot[1], half});
    context.strokeText(shown, ...spot);
    context.fillText(shown, ...spot);
  };
}
