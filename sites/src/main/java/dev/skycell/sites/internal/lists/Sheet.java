package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.gis.crs.Crs;
import java.util.Optional;
import java.util.function.Predicate;

/** One way to read a file as rows: a separator for text, or a sheet of a workbook. */
interface Sheet {
  /** Visits the rows in order, for as long as the visitor returns true. */
  void read(Predicate<Row> visitor);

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

  /** Returns what the format calls a point's altitude. */
  default String altitudeName() {
    return "the altitude (the third number)";
  }

  /** Returns whether people put heights above the ground there, though the format does not. */
  default boolean altitudeMayBeHeight() {
    return true;
  }

  /** Returns what to tell the user about this way of reading, or nothing. */
  default String remark() {
    return "";
  }
}
