package dev.skycell.formats.internal.table;

import dev.skycell.formats.internal.text.InputFiles;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.formats.site.InputException;
import dev.skycell.internal.validation.Require;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * A sheet of an xlsx workbook. Formulas give the values that were saved with them.
 *
 * @param file the workbook
 * @param index which sheet
 * @param name the sheet's name
 */
record WorkbookSheet(Path file, int index, String name) implements Sheet {
  /** XML takes about four times the room of the same table as CSV. */
  private static final long MAX_UNZIPPED_BYTES = 4 * InputFiles.MAX_BYTES;

  /** Returns the visible sheets. */
  static List<Sheet> candidates(Path file) {
    try (ZipFile zip = new ZipFile(InputFiles.regular(file).toFile())) {
      if (zip.stream().mapToLong(ZipEntry::getSize).sum() > MAX_UNZIPPED_BYTES) {
        throw InputFiles.tooLarge(file);
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    try (ReadableWorkbook workbook = open(file)) {
      return workbook
          .getSheets()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .<Sheet>map(sheet -> new WorkbookSheet(file, sheet.getIndex(), sheet.getName()))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(file);
    }
  }

  private static ReadableWorkbook open(Path file) throws IOException {
    return new ReadableWorkbook(InputFiles.regular(file).toFile(), new ReadingOptions(false, true));
  }

  private static InputException damaged(Path file) {
    return new InputException(
        file.toString(), "this is not a readable xlsx workbook; save it again as .xlsx or CSV");
  }

  @Override
  public void read(Predicate<Row> visitor) {
    try (ReadableWorkbook workbook = open(file);
        Stream<org.dhatim.fastexcel.reader.Row> rows =
            workbook.getSheet(index).orElseThrow().openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator();
      boolean more = true;
      while (more && each.hasNext()) {
        more = visitor.test(convert(each.next()));
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(file);
    }
  }

  private Row convert(org.dhatim.fastexcel.reader.Row row) {
    List<String> cells = new ArrayList<>();
    BitSet exact = new BitSet();
    for (Cell cell : row) {
      if (cell != null && cell.getValue() instanceof BigDecimal number) {
        exact.set(cells.size());
        cells.add(Require.text(number.doubleValue()));
      } else if (cell != null
          && cell.getType() == CellType.FORMULA
          && cell.getText().isEmpty()
          && cell.getRawValue() == null) {
        cells.add("=" + cell.getFormula());
      } else {
        cells.add(
            cell == null
                ? ""
                : cell.getType() == CellType.ERROR
                    ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
                    : cell.getText());
      }
    }
    int number = row.getRowNum();
    return new Row(() -> file + ", " + remark() + ", row " + number, cells, exact);
  }

  @Override
  public String remark() {
    return "sheet " + Text.quote(name);
  }
}
