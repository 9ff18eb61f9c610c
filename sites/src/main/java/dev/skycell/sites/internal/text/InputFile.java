package dev.skycell.sites.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/**
 * A file as it was named, which can be read any number of times until its read ends.
 *
 * @param path a file or a pipe; {@code -} is standard input
 * @param scratch where the read keeps its temporary files
 */
public record InputFile(Path path, Scratch scratch) implements Place {
  boolean isPipe() {
    return path.toString().equals("-") || !Files.isRegularFile(path);
  }

  /** Returns a regular file with its contents. */
  public Path regular() throws IOException {
    if (!isPipe()) {
      if (Files.size(path) > InputFiles.MAX_BYTES) {
        throw InputFiles.tooLarge(this);
      }
      scratch.noteOpened(path);
      return path;
    }
    boolean standardInput = path.toString().equals("-");
    if (!standardInput && Files.isDirectory(path)) {
      throw fault("this is a folder; name a file");
    }
    return scratch.copyOf(
        path, () -> limited(standardInput ? System.in : Files.newInputStream(path)));
  }

  /** Opens it, unzipped if it is gzipped. The stream supports {@code mark}. */
  public InputStream open() throws IOException {
    Path file = regular();
    boolean gzipped = InputFiles.isGzipped(file);
    InputStream in = Files.newInputStream(file);
    return new BufferedInputStream(
        gzipped ? limited(new GZIPInputStream(in, 1 << 16)) : in, 1 << 16);
  }

  /** Returns its first bytes, each as one character. */
  public String start(int count) throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(count), StandardCharsets.ISO_8859_1);
    }
  }

  private InputStream limited(InputStream in) throws IOException {
    return InputFiles.limited(in, InputFiles.MAX_BYTES, () -> InputFiles.tooLarge(this));
  }

  @Override
  public String describe() {
    return String.valueOf(confinedTo().isPresent() ? path.getFileName() : path);
  }

  /** Returns the folder that it may not refer out of, if it is not one of the user's own files. */
  public Optional<FlatFolder> confinedTo() {
    return scratch.confined().filter(folder -> folder.holds(path));
  }

  @Override
  public String toString() {
    return describe();
  }
}
