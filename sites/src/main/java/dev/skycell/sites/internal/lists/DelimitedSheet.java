package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * CSV or TSV with a given separator.
 *
 * @param file the text
 * @param separator what is between the cells
 */
record DelimitedSheet(TextFile file, char separator) implements Sheet {
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?\\W*");

  /**
   * Returns the separator that a {@code sep=} line names, or else the usual ones that occur in the
   * text's opening.
   */
  static List<Sheet> candidates(TextFile file, String opening) {
    Matcher declared = DECLARATION.matcher(opening.lines().findFirst().orElse(""));
    String separators = declared.matches() ? declared.group(1) : ",;\t|";
    return separators
        .chars()
        .filter(c -> c == ',' || opening.indexOf(c) >= 0)
        .<Sheet>mapToObj(c -> new DelimitedSheet(file, (char) c))
        .toList();
  }

  @Override
  public void read(Consumer<Row> visitor) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .get();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(file.open(), format)) {
      for (CSVRecord record : parser) {
        visitor.accept(new Row(file.line(line), Arrays.asList(record.values())));
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException
          ? file.line(line)
              .fault(
                  "a quote is unclosed or out of place; put the whole cell in quotes, and double any inside it")
          : file.unreadable(Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  @Override
  public char usualDecimalMark() {
    return separator == ';' ? '?' : '.';
  }
}
