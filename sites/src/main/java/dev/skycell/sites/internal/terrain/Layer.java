package dev.skycell.sites.internal.terrain;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.rasters.Grid;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;

/**
 * Tiles whose cells line up, as one grid.
 *
 * @param grid the cells that are wanted of them
 * @param tiles the tiles. Where they overlap, the first that has a height gives it
 */
record Layer(Grid grid, List<Tile> tiles) {

  /** Sorts tiles into layers, the finest first, and cuts each to a box. */
  static List<Layer> of(List<Tile> tiles, Envelope wanted) {
    List<List<Tile>> groups = new ArrayList<>();
    for (Tile tile : tiles) {
      groups.stream()
          .filter(group -> group.get(0).grid().linesUpWith(tile.grid()))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(tile), () -> groups.add(new ArrayList<>(List.of(tile))));
    }
    return groups.stream()
        .map(group -> cut(group, wanted))
        .sorted(Comparator.comparingDouble(layer -> layer.grid.width() * layer.grid.depth()))
        .toList();
  }

  private static Layer cut(List<Tile> tiles, Envelope wanted) {
    Envelope centres = new Envelope();
    tiles.forEach(tile -> centres.expandToInclude(tile.grid().centres()));
    return new Layer(tiles.get(0).grid().around(centres.intersection(wanted)), tiles);
  }

  Place name() {
    return Place.of(
        tiles.get(0).raster().describe()
            + (tiles.size() == 1 ? "" : " and " + Text.count(tiles.size() - 1L, "other tile")));
  }

  /** Returns its heights, row by row from the south, with NaN for a void. */
  double[] read(Consumer<Notice> notices) {
    Patchwork heights = new Patchwork(grid);
    tiles.forEach(tile -> tile.fill(grid, heights));
    return heights.finish(notices);
  }
}
