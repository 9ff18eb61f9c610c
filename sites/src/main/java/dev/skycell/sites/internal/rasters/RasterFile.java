package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.ZippedEntry;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;

/**
 * The bytes of one raster: a file, which may be gzipped, or an entry of a zip.
 *
 * @param input the file as it was named
 * @param entry the name within it, if it is a zip
 */
public record RasterFile(InputFile input, Optional<String> entry) implements Place {
  /** A raster that is packed or is text must be read from its start, so its size costs time. */
  static final long MAX_STREAMED_BYTES = 4L << 30;

  private static final int MAX_TEXT_BYTES = 64 << 20;
  private static final int SNIFFED_BYTES = 1024;
  private static final int BUFFER_BYTES = 1 << 16;

  RasterFile(InputFile input) {
    this(input, Optional.empty());
  }

  Path path() {
    return input.path();
  }

  /** Returns another file of the same read. */
  RasterFile at(Path other) {
    input.scratch().noteOpened(other);
    return new RasterFile(new InputFile(other, input.scratch()));
  }

  @Override
  public String describe() {
    return input + entry.map(name -> ", " + Text.printable(name)).orElse("");
  }

  /** Returns its own name, without any folder. */
  public String name() {
    return entry
        .map(name -> name.substring(name.lastIndexOf('/') + 1))
        .orElse(String.valueOf(path().getFileName()));
  }

  /** Returns its name as it would be once it is unpacked. */
  private String plainName() {
    return name().replaceFirst("(?i)\\.gz$", "");
  }

  /** Returns that name's extension, such as {@code tif}, or empty text. */
  String extension() {
    return plainName().substring(Math.min(plainName().length(), stem().length() + 1));
  }

  /** Returns that name without its extension. */
  String stem() {
    return plainName().replaceFirst("\\.[^.]*$", "");
  }

  /** Returns the name by which GDAL's programs would open it. */
  String gdalName() {
    if (entry.isPresent()) {
      return "/vsizip/{" + input + "}/" + entry.get();
    }
    return (name().equals(plainName()) ? "" : "/vsigzip/") + input;
  }

  /** Returns the regular file that holds it, which for a pipe is a copy. */
  Path stored() throws IOException {
    return Files.isRegularFile(path()) ? path() : input.regular();
  }

  /** Opens it, unpacked. The stream supports {@code mark}. */
  InputStream open() throws IOException {
    InputStream in;
    if (entry.isPresent()) {
      in = ZippedEntry.open(stored(), entry.get());
    } else if (InputFiles.isGzipped(stored())) {
      in = new GZIPInputStream(Files.newInputStream(stored()), BUFFER_BYTES);
    } else {
      in = Files.newInputStream(stored());
    }
    return new BufferedInputStream(
        InputFiles.limited(
            in,
            MAX_STREAMED_BYTES,
            () ->
                fault(
                    "it holds more than the limit of 4 GB for a raster that is packed or is text; give a plain GeoTIFF, or cut it down to the region")),
        BUFFER_BYTES);
  }

  /** Returns its length, unpacked. */
  long size() throws IOException {
    if (entry.isPresent()) {
      try (ZipFile zip = ZippedEntry.archive(stored())) {
        return zip.getEntry(entry.get()).getSize();
      }
    }
    if (!InputFiles.isGzipped(stored())) {
      return Files.size(stored());
    }
    try (InputStream in = open()) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }

  boolean isPacked() throws IOException {
    return entry.isPresent() || InputFiles.isGzipped(stored());
  }

  /** Returns a file of its bytes that can be read in any order. */
  Path unpacked() throws IOException {
    return isPacked() ? copyTo(input.scratch().file(".raster")) : stored();
  }

  /** Writes its bytes, unpacked, to a file. */
  Path copyTo(Path copy) throws IOException {
    try (InputStream in = open();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  /** Returns its first bytes, unpacked, each as one character. */
  String start() throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  /** Returns the text of a small file, without a byte order mark. */
  String text() throws IOException {
    try (InputStream in = open()) {
      byte[] bytes = in.readNBytes(MAX_TEXT_BYTES);
      boolean wide = bytes.length > 0 && Byte.toUnsignedInt(bytes[0]) >= 0xfe;
      return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
          .replace("\uFEFF", "");
    }
  }

  /** Returns the file beside it that adds an ending, such as {@code .aux.xml}, to its name. */
  Optional<RasterFile> beside(String ending) throws IOException {
    return sibling(List.of(plainName(), name()), List.of(ending));
  }

  /** Returns the first file beside it that has one of some extensions in place of its own. */
  Optional<RasterFile> withExtension(List<String> extensions) throws IOException {
    return sibling(List.of(stem()), extensions.stream().map(each -> "." + each).toList());
  }

  /** An ending may be in either case, and a whole folder is often gzipped file by file. */
  private Optional<RasterFile> sibling(List<String> stems, List<String> endings)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (String ending : endings) {
      for (String stem : stems) {
        names.addAll(
            List.of(stem + ending, stem + ending.toUpperCase(Locale.ROOT), stem + ending + ".gz"));
      }
    }
    if (entry.isEmpty()) {
      return names.stream()
          .map(path()::resolveSibling)
          .filter(Files::isRegularFile)
          .map(this::at)
          .findFirst();
    }
    String folder = entry.get().substring(0, entry.get().lastIndexOf('/') + 1);
    // A zip from Windows need not keep one case for the names of a raster's parts.
    return ZippedEntry.names(stored(), "").stream()
        .filter(found -> found.startsWith(folder))
        .filter(
            found -> names.stream().anyMatch(found.substring(folder.length())::equalsIgnoreCase))
        .map(found -> new RasterFile(input, Optional.of(found)))
        .findFirst();
  }
}
