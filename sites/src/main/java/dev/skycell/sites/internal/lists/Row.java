package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.Place;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A row of cells.
 *
 * @param place where it is
 * @param cells the cells' text
 * @param exact the cells that the file stores as numbers, whose text has a decimal point and no
 *     grouping
 * @param faults why each cell that only seems to hold a number does not, by column
 * @param hidden whether a spreadsheet hides it
 * @param outline the polygon that it stands for, if a map file gives one
 */
record Row(
    Place place,
    List<String> cells,
    BitSet exact,
    Map<Integer, String> faults,
    boolean hidden,
    @Nullable Geometry outline) {
  private static final BitSet NONE = new BitSet();

  Row(Place place, List<String> cells) {
    this(place, cells, NONE, Map.of(), false, null);
  }

  /** Returns a cell without the spaces around it; empty if the row ends before it. */
  String cell(int column) {
    String text = column >= 0 && column < cells.size() ? cells.get(column) : "";
    return text.replace('\u00a0', ' ').replace('\0', ' ').strip();
  }

  boolean hasDigit() {
    for (String cell : cells) {
      for (int i = 0; i < cell.length(); i++) {
        if (Character.isDigit(cell.charAt(i))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
