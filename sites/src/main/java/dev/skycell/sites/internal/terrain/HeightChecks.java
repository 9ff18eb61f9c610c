package dev.skycell.sites.internal.terrain;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.Optional;
import java.util.function.Consumer;

/** Looks for signs that a raster's numbers are not the ground in metres. Used once. */
final class HeightChecks {
  /** Just beyond the shore of the Dead Sea, and the top of Everest. */
  private static final double LOWEST_METRES = -500;

  private static final double HIGHEST_METRES = 9000;

  /** Few coasts rise this high within one cell, but a void that was written as 0 does. */
  private static final double CLIFF_METRES = 200;

  /** Shades of grey fill a byte, and differ more from cell to cell than such low ground does. */
  private static final double WHITE = 255;

  private static final double SHADE_STEP = 10;

  /**
   * A slope, an aspect or a shade lies from 0 to 360, and is far rougher than the ground that it
   * was made from: on mountains, a step differs from the last by about a third of itself.
   */
  private static final double FULL_TURN = 360;

  private static final double ROUGH_STEP = 3;
  private static final double ROUGH_SHARE = 0.7;

  /** Such a layer is rough in more of its cells than this. Towers and cliffs are rough in few. */
  private static final double BENT_SHARE = 0.3;

  /** Noise, docks and cuttings go below the lowest land, but seldom this widely or this deep. */
  private static final double SUNKEN_SHARE = 0.02;

  private static final double PIT_METRES = 20;

  private static final String IF_FEET =
      "if its heights are feet, add " + Setting.TERRAIN_UNIT.mention("ft");

  private final SiteCells site;
  private final double[] heights;
  private final int columns;
  private final double lowestLand;
  private long known;
  private long zeros;
  private long steep;
  private long shades;
  private long angles;
  private double steps;
  private double bends;
  private long bent;
  private int zeroUnderCliff = -1;
  private long sunken;
  private int lowest;

  HeightChecks(SiteCells site, double[] heights) {
    this.site = site;
    this.heights = heights;
    columns = site.grid().columns();
    lowestLand = site.lowestLandMetres();
  }

  /** Checks the site's cells, and voids any impossible height elsewhere. */
  void check(Place file, boolean unitIsKnown, Consumer<Notice> notices) {
    Consumer<String> warn = problem -> notices.accept(file.warning(problem));
    for (int at = 0; at < heights.length; at++) {
      if (heights[at] < LOWEST_METRES || heights[at] > HIGHEST_METRES) {
        if (site.holds(at % columns, at / columns)) {
          throw impossible(file, at, unitIsKnown);
        }
        heights[at] = Double.NaN;
      }
    }
    surveyed();
    if (known > 0 && zeros == known) {
      warn.accept(
          "every height under the site is 0; unless it is all sea, the raster has no data here");
    } else {
      flaw().ifPresent(warn);
    }
    if (sunken > SUNKEN_SHARE * known
        || (sunken > 0 && heights[lowest] < lowestLand - PIT_METRES)) {
      warn.accept(
          "the ground is below sea level, down to "
              + Text.decimals(heights[lowest], 0)
              + " m at "
              + site.describe(lowest)
              + ". Unless that is dry land, it is the sea floor, and a plan can put the drone under water; give a raster that has the water's surface, such as Copernicus GLO-30");
    }
    if (!unitIsKnown && CountPattern.isPresent(site, heights)) {
      warn.accept(
          "its values are spread as counts of people are, and not as ground is; check that this is elevation and not a population raster");
    } else if (!unitIsKnown && shades == known && steps > SHADE_STEP * known) {
      warn.accept(
          "its values are whole numbers from 0 to 255 that change fast, as a hillshade's do; check that this is elevation");
    } else if (!unitIsKnown
        && angles == known
        && steps > ROUGH_STEP * known
        && bends > ROUGH_SHARE * steps
        && bent > BENT_SHARE * (known - zeros)) {
      warn.accept(
          "its values are from 0 to 360 and rougher than ground is, as those of a hillshade, a slope or an aspect are; check that this is elevation");
    } else if (!unitIsKnown && 2 * steep > known) {
      warn.accept(
          "most of the site is steeper than 45 degrees, as few mountains are; check that this is elevation, and "
              + IF_FEET);
    }
  }

  /** Goes over the site's cells. */
  HeightChecks surveyed() {
    double width = site.widthMetres();
    double depth = site.depthMetres();
    for (int row = 0; row < site.grid().rows(); row++) {
      for (int column = site.firstColumn(row); column <= site.lastColumn(row); column++) {
        survey(column, row, width, depth);
      }
    }

    return this;
  }

  /** Describes a place whose height looks wrong, once the cells are surveyed. */
  Optional<String> flaw() {
    if (zeroUnderCliff >= 0) {
      return Optional.of(
          "the ground drops by over 200 m to exactly 0 at "
              + site.describe(zeroUnderCliff)
              + "; if 0 stands for missing ground, say so "
              + site.tileAt(zeroUnderCliff).adviceToVoid(0));
    }
    return new Spikes(site, heights).find().stream().mapToObj(this::spike).findFirst();
  }

  private void survey(int column, int row, double width, double depth) {
    int at = row * columns + column;
    double here = heights[at];
    if (Double.isNaN(here)) {
      return;
    }
    int beside = column > 0 ? at - 1 : at + 1;
    int below = row > 0 ? at - columns : at + columns;
    double eastwards = (here - heights[beside]) / width;
    double northwards = (here - heights[below]) / depth;
    known++;
    if (here < lowestLand) {
      lowest = sunken++ == 0 || here < heights[lowest] ? at : lowest;
    }
    shades += here >= 0 && here <= WHITE && here == Math.rint(here) ? 1 : 0;
    steps += Double.isNaN(eastwards) ? 0 : Math.abs(here - heights[beside]);
    angles += here >= -1 && here <= FULL_TURN ? 1 : 0;
    double bend = column > 1 ? here - 2 * heights[beside] + heights[beside - 1] : 0;
    bends += Double.isNaN(bend) ? 0 : Math.abs(bend);
    bent += here != 0 && Math.abs(bend) > 1 ? 1 : 0;
    zeros += here == 0 ? 1 : 0;
    steep += eastwards * eastwards + northwards * northwards > 1 ? 1 : 0;
    if (dropsToZero(here, heights[beside], width) || dropsToZero(here, heights[below], depth)) {
      zeroUnderCliff = at;
    }
  }

  private static boolean dropsToZero(double first, double second, double apartMetres) {
    return (first == 0 || second == 0) && first + second > Math.max(CLIFF_METRES, apartMetres);
  }

  private String spike(int cell) {
    return "there is a spike or a pit at "
        + site.describe(cell)
        + ", whose height of "
        + Text.digits(heights[cell], 6)
        + " m is hundreds of metres from the ground on either side; unless a tower stands there, give another raster, or make that height a void "
        + site.tileAt(cell).adviceToVoid(heights[cell]);
  }

  private InputException impossible(Place file, int cell, boolean unitIsKnown) {
    String found =
        "the height at " + site.describe(cell) + " is " + Text.digits(heights[cell], 6) + " m, ";
    String ifVoid =
        "if that marks a void, declare it " + site.tileAt(cell).adviceToVoid(heights[cell]);
    return file.fault(
        heights[cell] < 0
            ? found + "below any land; give a raster without the sea floor, or " + ifVoid
            : found
                + "above any mountain; "
                + (unitIsKnown ? "check its unit" : IF_FEET)
                + ", or "
                + ifVoid);
  }
}
