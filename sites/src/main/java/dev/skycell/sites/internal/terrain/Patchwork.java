package dev.skycell.sites.internal.terrain;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.rasters.Grid;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A grid's heights as they come from several rasters, which must agree where they overlap or meet.
 * One that is in another unit, or is not elevation, can look like ground when it is alone.
 */
final class Patchwork {
  /** Two readings of one survey differ by less than this. */
  private static final double NOTABLE_METRES = 1;

  /** A coarse model and a fine one differ by less than this on average, even in mountains. */
  private static final double DOUBTFUL_METRES = 30;

  private static final double IMPOSSIBLE_METRES = 200;

  /** Fewer cells than this may all lie on one cliff. */
  private static final int FEWEST_CELLS = 10;

  private record Pair(int first, int second) {}

  private final int columns;
  private final double[] heights;

  /** Which source gave each height. It is empty while there is only one. */
  private int[] givenBy = new int[0];

  private final List<Place> sources = new ArrayList<>();
  private final Map<Pair, DoubleSummaryStatistics> overlaps = new LinkedHashMap<>();

  Patchwork(Grid grid) {
    columns = grid.columns();
    heights = new double[(int) grid.cells()];
    Arrays.fill(heights, Double.NaN);
  }

  /** Starts on the heights of another raster. */
  void begin(Place source) {
    sources.add(source);
    if (sources.size() == 2) {
      givenBy = new int[heights.length];
    }
  }

  /** Takes a height, or NaN for a void, unless an earlier raster has given that cell's. */
  void put(int cell, double metres) {
    int source = sources.size() - 1;
    if (source == 0) {
      heights[cell] = metres;
    } else if (Double.isNaN(heights[cell])) {
      heights[cell] = metres;
      givenBy[cell] = source;
    } else {
      tally(overlaps, givenBy[cell], source, Math.abs(heights[cell] - metres));
    }
  }

  /** Returns the heights, row by row from the south, with NaN for a void. */
  double[] finish(Consumer<Notice> notices) {
    Map<Pair, DoubleSummaryStatistics> seams = new LinkedHashMap<>();
    for (int cell = 0; cell < givenBy.length; cell++) {
      if (cell % columns >= 2 && cell % columns < columns - 1) {
        step(seams, cell, 1);
      }
      if (cell >= 2 * columns && cell + columns < heights.length) {
        step(seams, cell, columns);
      }
    }
    seams.keySet().removeAll(overlaps.keySet());
    overlaps.forEach((pair, metres) -> judge(pair, metres, true, notices));
    seams.forEach((pair, metres) -> judge(pair, metres, false, notices));
    return heights;
  }

  /** Tallies how far a step from one raster to another exceeds the steps on either side of it. */
  private void step(Map<Pair, DoubleSummaryStatistics> seams, int cell, int stride) {
    int before = cell - stride;
    if (givenBy[before] != givenBy[cell]) {
      double slope =
          Math.max(
              Math.abs(heights[before] - heights[before - stride]),
              Math.abs(heights[cell + stride] - heights[cell]));
      tally(
          seams, givenBy[before], givenBy[cell], Math.abs(heights[cell] - heights[before]) - slope);
    }
  }

  private static void tally(
      Map<Pair, DoubleSummaryStatistics> tallies, int one, int other, double metres) {
    if (!Double.isNaN(metres)) {
      tallies
          .computeIfAbsent(
              new Pair(Math.min(one, other), Math.max(one, other)),
              pair -> new DoubleSummaryStatistics())
          .accept(metres);
    }
  }

  private void judge(
      Pair pair, DoubleSummaryStatistics metres, boolean overlap, Consumer<Notice> notices) {
    double mean = metres.getCount() < FEWEST_CELLS ? 0 : metres.getAverage();
    Place first = sources.get(pair.first());
    String found =
        "its heights and those of "
            + sources.get(pair.second()).describe()
            + " differ by about "
            + Text.digits(mean, 2)
            + " m where they "
            + (overlap ? "overlap" : "meet");
    String advice =
        "; check that both are elevation, in one unit, with their voids declared, or give only the right one";
    if (mean > IMPOSSIBLE_METRES) {
      throw first.fault(found + advice);
    } else if (mean > DOUBTFUL_METRES) {
      notices.accept(first.warning(found + advice));
    } else if (mean > NOTABLE_METRES && overlap) {
      notices.accept(first.note(found + ", and the former's are used"));
    }
  }
}
