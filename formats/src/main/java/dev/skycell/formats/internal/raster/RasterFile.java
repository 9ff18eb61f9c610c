package dev.skycell.formats.internal.raster;

import dev.skycell.formats.internal.text.InputFiles;
import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.internal.text.Scratch;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.formats.site.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * The bytes of one raster: a file, which may be gzipped, or an entry of a zip.
 *
 * @param path the file as it was named
 * @param entry the name within it, if it is a zip
 */
record RasterFile(Path path, Optional<String> entry) implements Place {
  /** A raster that is packed or is text must be read from its start, so its size costs time. */
  static final long MAX_STREAMED_BYTES = 4L << 30;

  private static final int MAX_SIDECAR_BYTES = 1 << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  @Override
  public String describe() {
    return path + entry.map(name -> ", " + Text.printable(name)).orElse("");
  }

  /** Returns its own name, without any folder. */
  String name() {
    return entry
        .map(name -> name.substring(name.lastIndexOf('/') + 1))
        .orElse(String.valueOf(path.getFileName()));
  }

  /** Returns the regular file that holds it, which for a pipe is a copy. */
  Path stored() throws IOException {
    return Files.isRegularFile(path) ? path : InputFiles.regular(path);
  }

  private boolean isGzipped() throws IOException {
    try (InputStream in = Files.newInputStream(stored())) {
      return in.read() == 0x1f && in.read() == 0x8b;
    }
  }

  /** Opens it, unpacked. The stream supports {@code mark}. */
  InputStream open() throws IOException {
    InputStream in;
    if (entry.isPresent()) {
      in = ZippedEntry.open(stored(), entry.get());
    } else if (isGzipped()) {
      in = new GZIPInputStream(Files.newInputStream(stored()), BUFFER_BYTES);
    } else {
      in = Files.newInputStream(stored());
    }
    return new BufferedInputStream(
        BoundedInputStream.builder()
            .setInputStream(in)
            .setMaxCount(MAX_STREAMED_BYTES + 1)
            .setOnMaxCount(
                (max, count) -> {
                  throw fault(
                      "it holds more than the limit of 4 GB for a raster that is packed or is text; give a plain GeoTIFF, or cut it down to the region");
                })
            .get(),
        BUFFER_BYTES);
  }

  /** Returns its length, unpacked. */
  long size() throws IOException {
    if (entry.isPresent()) {
      try (ZipFile zip = ZippedEntry.archive(stored())) {
        return zip.getEntry(entry.get()).getSize();
      }
    }
    if (!isGzipped()) {
      return Files.size(stored());
    }
    try (InputStream in = open()) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }

  /** Returns a file of its bytes that can be read in any order. */
  Path unpacked() throws IOException {
    if (entry.isEmpty() && !isGzipped()) {
      return stored();
    }
    Path copy = Scratch.file(".raster");
    try (InputStream in = open();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  /** Returns the text of a small file beside it, if there is one of that name. */
  Optional<String> sidecar(String name) throws IOException {
    RasterFile beside;
    if (entry.isPresent()) {
      String wanted = entry.get().substring(0, entry.get().lastIndexOf('/') + 1) + name;
      try (ZipFile zip = ZippedEntry.archive(stored())) {
        if (zip.getEntry(wanted) == null) {
          return Optional.empty();
        }
      }
      beside = new RasterFile(path, Optional.of(wanted));
    } else if (Files.isRegularFile(path.resolveSibling(name))) {
      beside = new RasterFile(path.resolveSibling(name), Optional.empty());
    } else {
      return Optional.empty();
    }
    try (InputStream in = beside.open()) {
      return Optional.of(new String(in.readNBytes(MAX_SIDECAR_BYTES), StandardCharsets.UTF_8));
    }
  }

  InputException unreadable(IOException e) {
    return fault("cannot read it: " + InputFiles.reason(e));
  }
}
