package dev.skycell.formats.internal.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells a file's format, and opens the rasters in it. */
final class RasterFormats {
  private static final int SNIFFED_BYTES = 512;
  private static final int TAR_MARK = 257;
  private static final Pattern HGT = Pattern.compile("(?i).*\\.hgt(\\.gz)?");
  private static final Pattern TIFF = Pattern.compile("(?i).*\\.tiff?");
  private static final Pattern ASCII = Pattern.compile("(?i).*\\.asc");

  /** ASTER, ALOS and Copernicus pack masks and counts beside the heights, and name them so. */
  private static final Pattern HEIGHTS = Pattern.compile("(?i).*[_-](dem|dsm)\\.tiff?");

  /** Bare ground suits the model better than the surface that often comes with it. */
  private static final Pattern BARE = Pattern.compile("(?i).*[_-]dtm\\.tiff?");

  private RasterFormats() {}

  /** Returns the raster in a file, or those in a zip. */
  static List<Raster> open(Path path) {
    RasterFile file = new RasterFile(path, Optional.empty());
    try {
      String start = start(file);
      return start.startsWith("PK\3\4") || start.startsWith("PK\5\6")
          ? entries(file).stream()
              .map(name -> open(new RasterFile(path, Optional.of(name))))
              .toList()
          : List.of(open(file));
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private static String start(RasterFile file) throws IOException {
    try (InputStream in = file.open()) {
      return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  private static List<String> entries(RasterFile file) throws IOException {
    List<String> names;
    try (ZipFile zip = ZippedEntry.archive(file.stored())) {
      names =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> !name.startsWith("__MACOSX/"))
              .sorted()
              .toList();
    }
    return Stream.of(HGT, BARE, HEIGHTS, TIFF, ASCII)
        .map(kind -> names.stream().filter(kind.asMatchPredicate()).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                file.fault("this zip holds no .hgt, .tif or .asc file; give an elevation raster"));
  }

  private static Raster open(RasterFile file) {
    try {
      String start = start(file);
      if (Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(start::startsWith)) {
        return GeoTiff.open(file);
      }
      if (AsciiGrid.isHeader(start)) {
        return AsciiGrid.open(file);
      }
      if (start.isEmpty()) {
        throw file.fault("it is empty; download or export it again");
      }
      if (start.stripLeading().matches("(?is)<(!doctype|html|\\?xml).*")) {
        throw file.fault(
            "this is a web page or XML, not a raster; if a download asked you to log in, do so and fetch it again");
      }
      if (start.startsWith("ustar", TAR_MARK)
          || start.startsWith("7z\u00bc")
          || start.startsWith("Rar!")) {
        throw file.fault(
            "this is an archive, and not a zip; unpack it, and give the rasters in it");
      }
      if (HGT.matcher(file.name()).matches()) {
        return Hgt.open(file);
      }
      if (start.startsWith("\u0089PNG") || start.startsWith("\u00ff\u00d8\u00ff")) {
        throw file.fault(
            "this is a picture, not elevation; give a GeoTIFF, an .hgt tile or an ESRI ASCII grid of heights");
      }
      throw file.fault(
          "this is not a GeoTIFF, an .hgt tile or an ESRI ASCII grid; convert it with: gdal_translate FILE terrain.tif");
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
