// The ground: its height at any spot, and its hillshade and contours for the map. Flat ground has none.
const CONTOUR = "#7a5a36";
const relief = plan.terrain && (function ({west, north, dx, dy, columns, rows, lowest, unit, levels}) {
  const bytes = atob(levels);
  const heights = Float64Array.from({length: columns * rows}, (_, i) => lowest + unit * (256 * bytes.charCodeAt(2 * i) + bytes.charCodeAt(2 * i + 1)));
  const highest = d3.max(heights), within = (value, most) => Math.max(0, Math.min(most, value));
  const node = (column, row) => heights[within(row, rows - 1) * columns + within(column, columns - 1)];

  function heightAt(east, northing) {
    const u = within((east - west) / dx, columns - 1), v = within((north - northing) / dy, rows - 1), column = Math.floor(u), row = Math.floor(v);
    const along = line => node(column, line) + (u - column) * (node(column + 1, line) - node(column, line));
    return along(row) + (v - row) * (along(row + 1) - along(row));
  }

  // Lit from the north-west, 45° up. It is multiplied onto the map, so it stays pale.
  function hillshade() {
    const slopes = Array.from(heights, (_, i) => {
      const column = i % columns, row = Math.floor(i / columns);
      return [(node(column + 1, row) - node(column - 1, row)) / (2 * dx), (node(column, row - 1) - node(column, row + 1)) / (2 * dy)];
    });
    // Gentle ground is made steeper, or its shape would not show.
    const stretch = Math.max(1, Math.min(10, 0.3 / d3.mean(slopes, slope => Math.hypot(...slope))));
    const pixels = new ImageData(columns, rows);
    slopes.forEach(([eastward, northward], i) => {
      const light = (Math.SQRT1_2 + stretch * (eastward - northward) / 2) / Math.hypot(1, stretch * eastward, stretch * northward);
      pixels.data.fill(182 + 80 * Math.max(0, light), 4 * i, 4 * i + 3);
      pixels.data[4 * i + 3] = 255;
    });
    const image = Object.assign(document.createElement("canvas"), {width: columns, height: rows});
    image.getContext("2d").putImageData(pixels, 0, 0);
    return image;
  }

  // D3 counts from a cell's corner, and closes its rings outside the outermost nodes, where there is no contour.
  function contour(height) {
    const path = new Path2D(), spots = [];
    for (const ring of d3.contours().size([columns, rows]).contour(heights, height).coordinates.flat()) {
      let joined = false;
      ring.forEach(([u, v], i) => {
        const inside = u >= 0.5 && u <= columns - 0.5 && v >= 0.5 && v <= rows - 0.5, spot = [west + (u - 0.5) * dx, north - (v - 0.5) * dy];
        if (inside) path[joined ? "lineTo" : "moveTo"](...spot);
        if (inside && i % 40 === 20) spots.push(spot);
        joined = inside;
      });
    }
    return {height, path, spots: d3.shuffler(d3.randomLcg(height))(spots), heavy: Math.round(height / interval) % 5 === 0};
  }

  const interval = Math.max(1, d3.tickStep(lowest, Math.max(highest, lowest + 1), 16));
  const contours = d3.range(Math.floor(lowest / interval) + 1, highest / interval).map(count => contour(count * interval));
  const shade = hillshade();

  function draw(context, x, y) {
    const scale = x(1) - x(0);
    context.save();
    context.transform(scale, 0, 0, -scale, x(0), y(0));
    Object.assign(context, {globalCompositeOperation: "multiply", strokeStyle: CONTOUR, lineJoin: "bevel"});
    for (const {path, heavy} of contours) {
      Object.assign(context, {globalAlpha: heavy ? 0.55 : 0.28, lineWidth: (heavy ? 1 : 0.8) / scale});
      context.stroke(path);
    }
    context.globalAlpha = plan.tiles ? 0.6 : 1;
    context.transform(dx, 0, 0, -dy, west, north);
    context.drawImage(shade, 0.5, 0.5, columns - 1, rows - 1, 0, 0, columns - 1, rows - 1);
    context.restore();
  }

  return {heightAt, draw, interval, lowest, highest, labelled: contours.filter(line => line.heavy)};
})(plan.terrain.grid);
