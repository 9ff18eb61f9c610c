package dev.skycell.sites.internal.lists;

import dev.skycell.internal.validation.Require;
import dev.skycell.sites.internal.text.XmlWalker;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/**
 * A cell of a workbook.
 *
 * @param text what it holds
 * @param exact whether that is a number
 * @param fault why it will not do as a number, if it only seems to be one
 */
record WorkbookCell(String text, boolean exact, Optional<String> fault) {
  static final WorkbookCell EMPTY = of("");
  private static final int MAX_COLUMNS = 16_384;

  private static WorkbookCell of(String text) {
    return new WorkbookCell(text, false, Optional.empty());
  }

  /** Reads the current {@code c} element. */
  static WorkbookCell read(XmlWalker xml, Workbook workbook, int column, int row)
      throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    String formula = null;
    for (int level = xml.depth(); xml.nextWithin(level); ) {
      if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      } else if (xml.is("f")) {
        formula = xml.text();
      }
    }
    if (formula != null
        && (value == null
            || (value.isEmpty() && !type.equals("str"))
            || (value.equals("0") && workbook.isUncalculated()))) {
      return new WorkbookCell(
          "=" + formula,
          false,
          fault(
              column,
              row,
              "has a formula and no saved value; open the workbook in a spreadsheet, recalculate and save it"));
    }
    if (value == null || value.isBlank()) {
      return EMPTY;
    }
    boolean number = type.isEmpty() || type.equals("n");
    String text =
        switch (type) {
          case "", "n" -> Require.text(Double.parseDouble(value));
          case "s" -> workbook.string(Integer.parseInt(value.strip()));
          case "b" -> Boolean.toString(!value.equals("0"));
          default -> value;
        };
    boolean date =
        type.equals("d")
            || (number && !style.isEmpty() && workbook.showsDate(Integer.parseInt(style)));
    return new WorkbookCell(
        date && number ? workbook.time(Double.parseDouble(value)) : text,
        number,
        date
            ? fault(
                column,
                row,
                "is a date or a time, which a spreadsheet makes of a number such as 1.5; format it as a number and type it again")
            : Optional.empty());
  }

  private static Optional<String> fault(int column, int row, String problem) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return Optional.of("the cell " + letters + row + " " + problem);
  }

  /** Returns the column, counted from 0, of a reference such as {@code AB12}. */
  static int column(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
      if (column > MAX_COLUMNS) {
        throw new IllegalArgumentException("no sheet has this column");
      }
    }
    return column - 1;
  }
}
