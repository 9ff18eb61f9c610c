package dev.skycell.sites.internal.text;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** A text file in whatever encoding it was saved in. It can be read any number of times. */
public final class TextFile {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private final Path path;
  private final Path contents;
  private final Charset charset;

  private TextFile(Path path, Charset charset) {
    this(path, path, charset);
  }

  private TextFile(Path path, Path contents, Charset charset) {
    this.path = path;
    this.contents = contents;
    this.charset = charset;
  }

  /** Opens the UTF-8 text that a file was converted to. Faults name the original. */
  public static TextFile converted(Path original, Path text) {
    return new TextFile(original, text, StandardCharsets.UTF_8);
  }

  /** Opens a file in Unicode or a detected code page, with no one to tell of a guess. */
  public static TextFile of(Path path) {
    return of(path, Optional.empty(), note -> {});
  }

  /**
   * Works out a file's encoding.
   *
   * @param codePage what to use if the file is not Unicode
   * @param notices is told of a guess
   */
  public static TextFile of(Path path, Optional<Charset> codePage, Consumer<Notice> notices) {
    try (InputStream in = InputFiles.open(path)) {
      Charset wide = wideUnicode(InputFiles.peek(in, 4));
      Binary.refuse(path, InputFiles.peek(in, Binary.SAMPLE_BYTES), wide);
      if (wide != null) {
        return new TextFile(path, wide);
      }
      Utf8Survey survey = new Utf8Survey(in);
      if (survey.invalid() == 0) {
        return new TextFile(path, StandardCharsets.UTF_8);
      }
      if (codePage.isPresent()) {
        return new TextFile(path, codePage.get());
      }
      if (survey.valid() >= survey.invalid()) {
        throw new InputException(
            path + ", line " + survey.firstInvalidLine(),
            "a byte here is not UTF-8, though other text in the file is; retype it, or name the file's encoding with "
                + Setting.ENCODING.mention());
      }
      Charset guess = guess(survey.sample());
      notices.accept(
          Notice.warning(
              path
                  + " is not UTF-8, so its encoding was guessed as "
                  + guess
                  + "; if names look wrong, give "
                  + Setting.ENCODING.mention()));
      return new TextFile(path, guess);
    } catch (IOException e) {
      throw InputFiles.unreadable(path, e);
    }
  }

  /**
   * Recognises UTF-16 and UTF-32 by the byte-order mark, or by the zero bytes of a plain first
   * letter.
   */
  private static @Nullable Charset wideUnicode(byte[] start) {
    if (start.length < 2) {
      return null;
    }
    int first = (start[0] & 0xff) << 8 | (start[1] & 0xff);
    if (first == 0xfffe || (start[0] != 0 && start[1] == 0)) {
      return start.length == 4 && start[2] == 0 && start[3] == 0
          ? Charset.forName("UTF-32LE")
          : StandardCharsets.UTF_16LE;
    }
    return first == 0
        ? Charset.forName("UTF-32BE")
        : first == 0xfeff || start[0] == 0 ? StandardCharsets.UTF_16BE : null;
  }

  private static Charset guess(byte[] sample) {
    // Accents stand alone among plain letters, and the detector takes a few for any script at all.
    int high = 0;
    int inRuns = 0;
    for (int i = 0; i < sample.length; i++) {
      high += sample[i] < 0 ? 1 : 0;
      inRuns += i >= 2 && (sample[i] & sample[i - 1] & sample[i - 2]) < 0 ? 1 : 0;
    }
    if (inRuns * 8 < high) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    if (name == null || name.equals("UTF-8") || !Charset.isSupported(name)) {
      return WESTERN;
    }
    return Charset.forName(
        switch (name) {
          case "SHIFT_JIS" -> "windows-31j";
          case "EUC-KR" -> "x-windows-949";
          default -> name;
        });
  }

  public Path path() {
    return path;
  }

  /** Returns advice to add to a fault that the wrong code page could have caused, or nothing. */
  public String encodingAdvice() {
    return charset.name().startsWith("UTF")
        ? ""
        : " (it was read as " + charset + "; " + Setting.ENCODING.mention() + " names another)";
  }

  /** Opens the text, without its byte-order mark. */
  public BufferedReader open() throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(InputFiles.open(contents), charset), 1 << 16);
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }
}
