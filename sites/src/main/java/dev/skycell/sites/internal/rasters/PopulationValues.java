package dev.skycell.sites.internal.rasters;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a raster's values into people, and judges whether that is what they are. */
final class PopulationValues {
  private static final Pattern GROUND =
      Pattern.compile("(?is)(.*[^a-z])?(dem|dtm|dsm|srtm\\w*|elevation|terrain)([^a-z].*)?");
  private static final Pattern DENSITY =
      Pattern.compile(
          "(?is).*(densit|dichte|(per|/).?(km|sq|ha\\b|hect|m2|m²)|km-2).*|(.*[^a-z])?(pd|pph|dens)([^a-z].*)?");
  private static final Pattern PER_SQUARE_KILOMETRE =
      Pattern.compile("(?i).*((per|/).?(km.?[2²]|sq(uare)?\\W*k(m|ilomet)\\w*)|km-2)");

  /** The most crowded districts on Earth have about half as many people to the km². */
  private static final double IMPOSSIBLY_DENSE = 250_000;

  /** Where people live this densely, their number jumps from cell to cell, and heights do not. */
  private static final double CITY = 20_000;

  /** The mean bend along a row, as a share of the mean value, below which values are smooth. */
  private static final double SMOOTH = 0.05;

  private final Raster raster;
  private final HeightScale scale;
  private final boolean perSquareKilometre;
  private final DoubleSummaryStatistics populated = new DoubleSummaryStatistics();
  private double squareKilometres;
  private double bends;
  private long bent;
  private long cells;
  private long voids;
  private long marks;
  private double firstMark;

  /** Refuses a raster that says that it holds heights. */
  PopulationValues(Raster raster) {
    this.raster = raster;
    scale = raster.scale();
    perSquareKilometre = PER_SQUARE_KILOMETRE.matcher(raster.header().band().unit()).matches();
    if (scale.metresPerUnit().isPresent()
        || !raster.header().vertical().equals(Vertical.UNSTATED)
        || raster.file().extension().matches("(?i)hgt|dt[012]")) {
      throw raster.fault(
          "this is an elevation raster, whose values are heights and not people; give it to "
              + Setting.TERRAIN.mention()
              + ", and give "
              + Setting.USERS.mention()
              + " a raster of population counts");
    }
  }

  /**
   * Returns the people in a row of cells, with 0 for a void.
   *
   * @param stored the values, with NaN where the file has none
   * @param cellKm2 the area of each cell
   */
  float[] people(float[] stored, double cellKm2) {
    float[] people = new float[stored.length];
    for (int i = 0; i < stored.length; i++) {
      double value = stored[i] * scale.scale() + scale.offset();
      cells++;
      if (Float.isNaN(stored[i]) || stored[i] == (float) scale.noData()) {
        voids++;
      } else if (value < 0 || value >= 1e9 || stored[i] == 32_767 || stored[i] == 65_535) {
        firstMark = marks++ == 0 ? stored[i] : firstMark;
      } else if (value > 0) {
        people[i] = (float) (perSquareKilometre ? value * cellKm2 : value);
        populated.accept(people[i]);
        squareKilometres += cellKm2;
        if (i >= 2 && people[i - 1] > 0 && people[i - 2] > 0) {
          bends += Math.abs(people[i - 2] - 2 * people[i - 1] + people[i]);
          bent++;
        }
      }
    }
    return people;
  }

  /** Says why the values so far may not be counts of people. */
  Optional<String> doubt() {
    if (populated.getCount() == 0 || perSquareKilometre) {
      return Optional.empty();
    }
    String counts = "give a raster of the people in each cell";
    if (isLabelled(DENSITY)) {
      return Optional.of(
          "its name or its metadata speaks of a density, but each value is read as the people in a cell of "
              + Text.digits(squareKilometres / populated.getCount(), 3)
              + " km²; "
              + counts);
    }
    double density = populated.getSum() / squareKilometres;
    boolean smooth =
        2 * bent > populated.getCount() && bends < SMOOTH * bent * populated.getAverage();
    boolean plateau =
        populated.getMin() > Math.max(20, populated.getMax() / 2)
            && populated.getMin() < populated.getMax();
    if (isLabelled(GROUND)
        || (smooth && (density > CITY || plateau))
        || density > IMPOSSIBLY_DENSE) {
      return Optional.of(
          "it looks like elevation, or a density per km², and not counts: its values, from "
              + Text.digits(populated.getMin(), 4)
              + " to "
              + Text.digits(populated.getMax(), 4)
              + ", make "
              + Text.count(Math.round(density), "user")
              + " to the km²; "
              + counts);
    }
    return Optional.empty();
  }

  private boolean isLabelled(Pattern words) {
    RasterBand band = raster.header().band();
    return Stream.concat(
            Stream.of(raster.file().name(), band.unit()),
            Stream.of("description", "long_name", "units", "unit")
                .map(key -> band.items().getOrDefault(key, "")))
        .anyMatch(words.asMatchPredicate());
  }

  void tell(Consumer<Notice> notices) {
    Place file = raster.file();
    Stream.concat(raster.doubts().stream(), doubt().stream())
        .forEach(doubt -> notices.accept(file.warning(doubt)));
    if (perSquareKilometre) {
      notices.accept(
          file.note("its values are people per km², so each is multiplied by its cell's area"));
    }
    if (voids > 0) {
      notices.accept(
          file.note(
              "nobody is placed in "
                  + Text.count(voids, "void")
                  + " among "
                  + Text.count(cells, "cell")));
    }
    if (marks > 0) {
      notices.accept(
          file.warning(
              "nobody is placed in "
                  + Text.count(marks, "cell")
                  + " whose value is negative or looks like the mark of a void, such as "
                  + (Double.isFinite(firstMark) ? Text.digits(firstMark, 6) : "infinity")
                  + "; check that the raster counts people"));
    }
  }
}
