package dev.skycell.sites.internal.text;

import dev.skycell.formats.site.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;

/** What the readers of bytes share: the size limit, and the words for a failure. */
public final class InputFiles {
  public static final long MAX_BYTES = 256L << 20;

  private InputFiles() {}

  public static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return start;
  }

  public static boolean isGzipped(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 0x1f && in.read() == 0x8b;
    }
  }

  /**
   * Decodes a stream that supports {@code mark}, and drops any byte-order mark. The charset is that
   * of text which is not marked as UTF-16.
   */
  public static Reader decoded(InputStream in, Charset otherwise) throws IOException {
    byte[] start = peek(in, 3);
    int first = start.length < 3 ? 0 : Byte.toUnsignedInt(start[0]);
    in.skipNBytes(first == 0xef ? 3 : 0);
    return new InputStreamReader(in, first >= 0xfe ? StandardCharsets.UTF_16 : otherwise);
  }

  /** Returns a stream that fails if it holds more than a limit. */
  public static InputStream limited(InputStream in, long maxBytes, Supplier<InputException> fault)
      throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(in)
        .setMaxCount(maxBytes + 1)
        .setOnMaxCount(
            (max, count) -> {
              throw fault.get();
            })
        .get();
  }

  public static InputException tooLarge(Place file) {
    return file.fault("it holds more than the limit of 256 MB; cut it down to the region");
  }

  /** Says in plain words why a file could not be read or written. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof EOFException || e instanceof ZipException) {
      return "it is cut short or damaged; download or export it again";
    }
    return String.valueOf(
        e instanceof FileSystemException fault && fault.getReason() != null
            ? fault.getReason()
            : e.getMessage());
  }

  public static InputException unreadable(Path file, IOException e) {
    return Place.of(file).unreadable(e);
  }
}
