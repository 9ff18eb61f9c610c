// Draws a base map's Web Mercator tiles on the plan's own plane. Without one, nothing is fetched.
function tileLayer(redraw) {
  if (!plan.tiles) return () => {};
  d3.select("#attribution").property("hidden", false).text(plan.tiles.attribution);
  const RAD = Math.PI / 180, lat0 = plan.tiles.lat * RAD, lon0 = plan.tiles.lon * RAD;
  // The WGS 84 ellipsoid's radii of curvature at the origin. They place a tile to about a metre at 20 km.
  const w = 1 - 0.00669438 * Math.sin(lat0) ** 2, across = 6378137 / Math.sqrt(w), along = 6335439.3 / w ** 1.5;
  const images = new Map();

  function toPlane(column, row, count) {
    const lat = Math.atan(Math.sinh(Math.PI * (1 - 2 * row / count))), turn = 2 * Math.PI * (column / count - 0.5) - lon0;
    return [across * Math.cos(lat) * turn, along * (lat - lat0) + across * Math.sin(2 * lat) * turn * turn / 4];
  }

  function toTile(east, north, count) {
    const lat = Math.max(-1.484, Math.min(1.484, lat0 + north / along)), lon = lon0 + east / across / Math.cos(lat);
    return [count * (lon / 2 / Math.PI + 0.5), count * (1 - Math.asinh(Math.tan(lat)) / Math.PI) / 2];
  }

  function image(z, column, row) {
    const url = plan.tiles.template.replaceAll("{z}", z).replaceAll("{x}", column).replaceAll("{y}", row);
    if (!images.has(url)) images.set(url, Object.assign(new Image(), {onload: redraw, src: url}));
    return images.get(url);
  }

  return function (context, x, y, width, height) {
    const metresPerPixel = x.invert(1) - x.invert(0);
    const z = Math.max(0, Math.min(19, Math.round(Math.log2(2 * Math.PI * across * Math.cos(lat0) / 256 / metresPerPixel)))), count = 2 ** z;
    const [left, top] = toTile(x.invert(0), y.invert(0), count), [right, bottom] = toTile(x.invert(width), y.invert(height), count);
    for (let row = Math.floor(top); row < bottom && row < top + 12; row++) {
      for (let column = Math.floor(left); column < right && column < left + 16; column++) {
        const tile = image(z, (column % count + count) % count, row);
        if (!tile.naturalWidth) continue;
        const [a, b, c] = [[0, 0], [1, 0], [0, 1]].map(([i, j]) => toPlane(column + i, row + j, count)).map(([east, north]) => [x(east), y(north)]);
        context.save();
        context.transform(b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1], ...a);
        context.drawImage(tile, 0, 0, 1.003, 1.003);
        context.restore();
      }
    }
  };
}
