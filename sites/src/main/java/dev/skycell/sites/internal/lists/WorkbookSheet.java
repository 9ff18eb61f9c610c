package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.XmlWalker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. Formulas give the values that were saved with them. */
final class WorkbookSheet implements Sheet {
  /** Beyond this column, a cell that has only a style is not kept. */
  private static final int STYLED_COLUMNS = 256;

  private final Workbook workbook;
  private final String part;
  private final String name;
  private @Nullable MergedCells merged;

  WorkbookSheet(Workbook workbook, String part, String name) {
    this.workbook = workbook;
    this.part = part;
    this.name = name;
  }

  @Override
  public void read(Consumer<Row> visitor) {
    try (ZipFile zip = workbook.open();
        XmlWalker xml = new XmlWalker(zip, part)) {
      if (merged == null) {
        merged = new MergedCells(zip, part);
      }
      MergedCells.Pass ranges = merged.new Pass();
      int number = 0;
      while (xml.nextWithin(0)) {
        if (xml.is("row")) {
          number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
          boolean hidden = xml.flag("hidden");
          List<WorkbookCell> cells = cells(xml, number);
          ranges.fill(number, cells);
          visitor.accept(row(number, cells, hidden));
        }
      }
    } catch (InputException | Enough e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw workbook.damaged();
    }
  }

  private List<WorkbookCell> cells(XmlWalker xml, int row) throws XMLStreamException {
    List<WorkbookCell> cells = new ArrayList<>();
    int column = -1;
    for (int level = xml.depth(); xml.nextWithin(level); ) {
      if (xml.is("c")) {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : WorkbookCell.column(reference);
        WorkbookCell cell = WorkbookCell.read(xml, workbook, column, row);
        if (column < STYLED_COLUMNS || !cell.text().isEmpty()) {
          while (cells.size() <= column) {
            cells.add(WorkbookCell.EMPTY);
          }
          cells.set(column, cell);
        }
      }
    }
    return cells;
  }

  private Row row(int number, List<WorkbookCell> cells, boolean hidden) {
    List<String> texts = new ArrayList<>();
    BitSet exact = new BitSet();
    Map<Integer, String> faults = new HashMap<>();
    for (WorkbookCell cell : cells) {
      exact.set(texts.size(), cell.exact());
      cell.fault().ifPresent(fault -> faults.put(texts.size(), fault));
      texts.add(cell.text());
    }
    return new Row(
        () -> workbook.file() + ", " + remark() + ", row " + number,
        texts,
        exact,
        faults,
        hidden,
        null);
  }

  @Override
  public boolean repeatsCells() {
    return merged != null && merged.spansRows();
  }

  @Override
  public String remark() {
    return "sheet " + Text.quote(name);
  }
}
