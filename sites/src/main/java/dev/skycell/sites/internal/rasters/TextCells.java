package dev.skycell.sites.internal.rasters;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** The words of a text raster, one at a time, without a string for each. */
final class TextCells implements Closeable {
  private static final int LONGEST = 80;

  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private final char[] word = new char[LONGEST];
  private int at;
  private int end;
  private int length;
  private long line = 1;
  private long lineOfWord = 1;
  private int previous;

  TextCells(InputStream in) throws IOException {
    reader = InputFiles.decoded(in, StandardCharsets.ISO_8859_1);
  }

  /** Moves to the next word, and returns whether there is one. */
  boolean next() throws IOException {
    length = 0;
    while (at < end || refill()) {
      char c = buffer[at++];
      if (c > ' ') {
        lineOfWord = line;
        if (length < LONGEST) {
          word[length++] = c;
        }
      } else if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      }
      previous = c;
      if (c <= ' ' && length > 0) {
        break;
      }
    }
    return length > 0;
  }

  private boolean refill() throws IOException {
    at = 0;
    end = reader.read(buffer);
    return end > 0;
  }

  String text() {
    return new String(word, 0, length);
  }

  /** Returns the word's value, which is NaN for the marks that programs write for a void. */
  double number(Place file) {
    String text = text();
    try {
      if (Character.isDigit(word[length - 1]) || word[length - 1] == '.') {
        return Double.parseDouble(text.replace(',', '.'));
      }
    } catch (NumberFormatException e) {
      throw notANumber(file);
    }
    if (text.matches("(?i)[-+]?(nan|inf)|na|null|\\*")) {
      return Double.NaN;
    }
    throw notANumber(file);
  }

  private InputException notANumber(Place file) {
    return place(file)
        .fault(Text.quote(text()) + " is not a number; correct it, or export the grid again");
  }

  /** Returns the word's line. */
  Place place(Place file) {
    return file.line(lineOfWord);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
