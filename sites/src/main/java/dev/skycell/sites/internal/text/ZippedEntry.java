package dev.skycell.sites.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** An entry of a zip, which is checked against its checksum when read to its end. */
public final class ZippedEntry extends CheckedInputStream {
  private final ZipFile zip;
  private final ZipEntry entry;

  private ZippedEntry(ZipFile zip, ZipEntry entry) throws IOException {
    super(zip.getInputStream(entry), new CRC32());
    this.zip = zip;
    this.entry = entry;
  }

  /** Returns whether a file's first bytes, each as one character, are those of a zip. */
  public static boolean isZip(String start) {
    return start.startsWith("PK\3\4");
  }

  /** Opens a zip, whose names are in any code page unless it marks them as UTF-8. */
  public static ZipFile archive(Path file) throws IOException {
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  /** Returns the names in a zip that have an ending, but for the shadows that macOS adds. */
  public static List<String> names(ZipFile zip, String ending) {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(
            name -> name.toLowerCase(Locale.ROOT).endsWith(ending) && !name.startsWith("__MACOSX/"))
        .toList();
  }

  public static List<String> names(Path file, String ending) throws IOException {
    try (ZipFile zip = archive(file)) {
      return names(zip, ending);
    }
  }

  public static InputStream open(Path file, String name) throws IOException {
    ZipFile zip = archive(file);
    try {
      return new ZippedEntry(zip, zip.getEntry(name));
    } catch (IOException e) {
      zip.close();
      throw e;
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
      throw new ZipException("wrong checksum");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /**
   * Opens an entry, which may not outgrow the size that the zip states for it. It supports mark.
   */
  public static InputStream bounded(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("a part is missing");
    }
    return new BufferedInputStream(
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(entry))
            .setMaxCount(Math.max(0, entry.getSize()))
            .get(),
        1 << 16);
  }
}
