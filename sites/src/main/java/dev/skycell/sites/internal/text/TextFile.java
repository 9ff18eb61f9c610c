package dev.skycell.sites.internal.text;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** A text file in whatever encoding it was saved in. It can be read any number of times. */
public record TextFile(Place file, IOSupplier<InputStream> contents, Charset charset)
    implements Place {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Opens the UTF-8 text that a file was converted to. Faults name the original. */
  public static TextFile converted(Place original, Path text) {
    return new TextFile(original, () -> Files.newInputStream(text), StandardCharsets.UTF_8);
  }

  /** Opens UTF-8 text that is in memory. */
  public static TextFile of(Place name, byte[] text) {
    return new TextFile(name, () -> new ByteArrayInputStream(text), StandardCharsets.UTF_8);
  }

  /**
   * Opens a file that is read by itself, with no one to tell of a guess at its code page. What a
   * pipe holds is kept in memory, so there is nothing to close.
   */
  public static TextFile of(Path path) {
    try (Scratch scratch = new Scratch()) {
      InputFile file = new InputFile(path, scratch);
      TextFile text = of(file, Optional.empty(), notice -> {});
      if (!file.isPipe()) {
        return text;
      }
      try (InputStream in = file.open()) {
        byte[] bytes = in.readAllBytes();
        return new TextFile(file, () -> new ByteArrayInputStream(bytes), text.charset);
      } catch (IOException e) {
        throw file.unreadable(e);
      }
    }
  }

  /**
   * Works out a file's encoding.
   *
   * @param codePage what to use if the file is not Unicode
   * @param notices is told of a guess
   */
  public static TextFile of(InputFile file, Optional<Charset> codePage, Consumer<Notice> notices) {
    try (InputStream in = file.open()) {
      Charset wide = wideUnicode(InputFiles.peek(in, 4));
      Binary.refuse(file, InputFiles.peek(in, Binary.SAMPLE_BYTES), wide);
      if (wide != null) {
        return new TextFile(file, file::open, wide);
      }
      Utf8Survey survey = new Utf8Survey(in);
      if (survey.invalid() == 0) {
        return new TextFile(file, file::open, StandardCharsets.UTF_8);
      }
      if (codePage.isPresent()) {
        return new TextFile(file, file::open, codePage.get());
      }
      if (survey.valid() >= survey.invalid()) {
        throw file.line(survey.firstInvalidLine())
            .fault(
                "a byte here is not UTF-8, though other text in the file is; retype it, or name the file's encoding with "
                    + Setting.ENCODING.mention());
      }
      Charset guess = guess(survey.sample());
      notices.accept(
          Notice.warning(
              file
                  + " is not UTF-8, so its encoding was guessed as "
                  + guess
                  + "; if names look wrong, give "
                  + Setting.ENCODING.mention()));
      return new TextFile(file, file::open, guess);
    } catch (IOException e) {
      throw file.unreadable(e);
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

  /** Returns advice to add to a fault that the wrong code page could have caused, or nothing. */
  public String encodingAdvice() {
    return charset.name().startsWith("UTF")
        ? ""
        : " (it was read as " + charset + "; " + Setting.ENCODING.mention() + " names another)";
  }

  /** Opens the text, without its byte-order mark. */
  public BufferedReader open() throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(contents.get(), charset), 1 << 16);
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  /** Returns the start of the text, without the space before it. */
  public String opening(int length) throws IOException {
    try (BufferedReader text = open()) {
      char[] start = new char[length];
      return new String(start, 0, Math.max(0, text.read(start))).stripLeading();
    }
  }

  @Override
  public String describe() {
    return file.describe();
  }
}
