package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.gis.crs.Crs;
import java.util.Optional;
import java.util.function.Consumer;

/** One way to read a file as rows: a separator for text, or a sheet of a workbook. */
interface Sheet {
  /** A visitor throws this to stop the reading, so that a sample costs only its own rows. */
  final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Enough() {
      super(null, null, false, false);
    }
  }

  /** Visits the rows in order. */
  void read(Consumer<Row> visitor);

  /** Returns the coordinate system that the file itself names, if it is converted from one. */
  default Optional<Crs> crs() {
    return Optional.empty();
  }

  /** Returns the decimal mark to assume where the numbers themselves do not show it. */
  default char usualDecimalMark() {
    return '.';
  }

  /** Returns whether a person may have put a row of totals at the end. */
  default boolean mayHaveTotals() {
    return true;
  }

  /** Returns whether a cell, such as a merged one, may stand in several rows. */
  default boolean repeatsCells() {
    return false;
  }

  /**
   * What a format means by a point's altitude.
   *
   * @param mayBeHeight whether people put heights above the ground there, though the format does
   *     not
   */
  record Altitude(String name, boolean mayBeHeight) {}

  default Altitude altitude() {
    return new Altitude("the altitude (the third number)", true);
  }

  /** Returns what to tell the user about this way of reading, or nothing. */
  default String remark() {
    return "";
  }
}
