package dev.skycell.sites.internal.text;

import dev.skycell.formats.site.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.function.Uncheck;

/** Writes UTF-8 files atomically: a reader sees the old file or the whole new one. */
public final class OutputFile {
  /** Writes a file's contents. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(Writer out) throws IOException;
  }

  private OutputFile() {}

  /** Returns contents as a string. */
  public static String text(Contents contents) {
    StringWriter out = new StringWriter();
    Uncheck.accept(contents::writeTo, out);
    return out.toString();
  }

  /** Returns a file's extension in lower case, without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Fails now if writing a file would fail later, or would replace one of the inputs. */
  public static void requireWritable(Path file, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InputException(
              file.toString(), "this is an input of the run; choose another output name");
        }
      }
      Files.delete(Files.createFile(draftOf(target(file))));
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  public static void write(Path file, Contents contents) {
    try {
      Path target = target(file);
      Path draft = draftOf(target);
      try {
        try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8),
                  1 << 16);
          contents.writeTo(out);
          out.flush();
          channel.force(false);
        }
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Follows a link, so that the link stays one. */
  private static Path target(Path file) throws IOException {
    if (!Files.exists(file)) {
      return file;
    }
    if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
      throw new IOException(
          Files.isRegularFile(file)
              ? "it is read-only"
              : "it is a folder or a device; name a file");
    }
    return file.toRealPath();
  }

  private static Path draftOf(Path target) {
    return target.resolveSibling(
        ".skycell-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  public static InputException unwritable(Path file, IOException e) {
    return new InputException(file.toString(), "cannot write it: " + InputFiles.reason(e));
  }
}
