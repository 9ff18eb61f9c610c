package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.XmlWalker;
import dev.skycell.sites.internal.text.ZippedEntry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** A sheet's merged cells. A workbook stores each one's value in its top left corner only. */
final class MergedCells {
  private static final int MAX_RANGES = 2_000_000;

  /** A wider range is a title, and holds no data. */
  private static final int MAX_WIDTH = 32;

  private record Range(int left, int right, int bottom) {}

  private record Fill(WorkbookCell cell, int bottom) {}

  private final Map<Integer, List<Range>> byTop = new HashMap<>();
  private boolean spansRows;

  /** Finds the ranges, which a sheet lists after its rows. */
  MergedCells(ZipFile zip, String part) throws IOException, XMLStreamException {
    if (!mayHaveAny(zip, part)) {
      return;
    }
    try (XmlWalker xml = new XmlWalker(zip, part)) {
      int count = 0;
      while (xml.nextWithin(0)) {
        String[] corners = xml.is("mergeCell") ? xml.attribute("ref").split(":", -1) : null;
        if (corners != null && corners.length == 2) {
          if (++count > MAX_RANGES) {
            throw new XMLStreamException("too many merged cells");
          }
          int top = row(corners[0]);
          Range range =
              new Range(
                  WorkbookCell.column(corners[0]),
                  WorkbookCell.column(corners[1]),
                  row(corners[1]));
          byTop.computeIfAbsent(top, row -> new ArrayList<>()).add(range);
          spansRows |= range.bottom() > top;
        }
      }
    }
  }

  /** Searching the bytes is many times faster than parsing a long sheet a second time. */
  private static boolean mayHaveAny(ZipFile zip, String part) throws IOException {
    try (InputStream in = ZippedEntry.bounded(zip, part)) {
      String tail = "";
      for (byte[] block = in.readNBytes(1 << 16);
          block.length > 0;
          block = in.readNBytes(1 << 16)) {
        String text = tail + new String(block, StandardCharsets.ISO_8859_1);
        if (text.contains("mergeCell") || text.indexOf('\0') >= 0) {
          return true;
        }
        tail = text.substring(Math.max(0, text.length() - "mergeCell".length()));
      }
      return false;
    }
  }

  private static int row(String reference) {
    return Integer.parseInt(reference.replaceAll("\\D", ""));
  }

  boolean spansRows() {
    return spansRows;
  }

  /** One reading of the sheet, from top to bottom. */
  final class Pass {
    private final Map<Integer, Fill> fills = new HashMap<>();

    /** Gives a row's cells their ranges' values. Only a number spreads sideways, unlike a title. */
    void fill(int row, List<WorkbookCell> cells) {
      for (Range range : byTop.getOrDefault(row, List.of())) {
        WorkbookCell corner =
            range.left() < cells.size() ? cells.get(range.left()) : WorkbookCell.EMPTY;
        boolean spreads = corner.exact() && range.right() - range.left() < MAX_WIDTH;
        for (int column = range.left();
            column <= (spreads ? range.right() : range.left());
            column++) {
          fills.put(column, new Fill(corner, range.bottom()));
        }
      }
      // A row that only makes the one above it taller stays empty.
      if (fills.isEmpty() || cells.stream().allMatch(cell -> cell.text().isBlank())) {
        return;
      }
      fills.values().removeIf(fill -> fill.bottom() < row);
      fills.forEach(
          (column, fill) -> {
            while (cells.size() <= column) {
              cells.add(WorkbookCell.EMPTY);
            }
            if (cells.get(column).text().isEmpty()) {
              cells.set(column, fill.cell());
            }
          });
    }
  }
}
