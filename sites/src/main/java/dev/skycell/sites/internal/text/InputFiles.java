package dev.skycell.sites.internal.text;

import dev.skycell.formats.site.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;

/** Opens input files as bytes: unzipped if gzipped, and within the size limit. */
public final class InputFiles {
  public static final long MAX_BYTES = 256L << 20;

  /** A pipe can be read only once, and every format here is read more often, so it is copied. */
  private static final Map<Path, Path> SPOOLED = new ConcurrentHashMap<>();

  private InputFiles() {}

  /** Returns a regular file with the contents of {@code file}; {@code -} is standard input. */
  public static Path regular(Path file) throws IOException {
    boolean standardInput = isStandardInput(file);
    if (!standardInput && Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder; name a file");
    }
    if (!standardInput && Files.isRegularFile(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw tooLarge(file);
      }
      return file;
    }
    Path copy = SPOOLED.get(file);
    if (copy == null) {
      try (InputStream pipe =
          limited(standardInput ? System.in : Files.newInputStream(file), file)) {
        copy = Scratch.file(".pipe");
        try (OutputStream out = Files.newOutputStream(copy)) {
          pipe.transferTo(out);
        }
      }
      SPOOLED.put(file, copy);
    }
    return copy;
  }

  private static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  /** Opens a file. The stream supports {@code mark}. */
  public static InputStream open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(regular(file)), 1 << 16);
    byte[] magic = peek(in, 2);
    boolean gzipped = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    return gzipped
        ? new BufferedInputStream(limited(new GZIPInputStream(in, 1 << 16), file), 1 << 16)
        : in;
  }

  public static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return start;
  }

  private static InputStream limited(InputStream in, Path file) throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(in)
        .setMaxCount(MAX_BYTES + 1)
        .setOnMaxCount(
            (max, count) -> {
              throw tooLarge(file);
            })
        .get();
  }

  public static InputException tooLarge(Path file) {
    return new InputException(
        file.toString(), "it holds more than the limit of 256 MB; cut it down to the region");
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
    return new InputException(file.toString(), "cannot read it: " + reason(e));
  }
}
