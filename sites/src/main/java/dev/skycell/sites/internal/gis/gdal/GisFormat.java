package dev.skycell.sites.internal.gis.gdal;

import dev.skycell.sites.internal.text.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The binary formats that GDAL converts, told apart by their contents. */
enum GisFormat {
  SHAPEFILE("a Shapefile"),
  ZIPPED_SHAPEFILE("a zipped Shapefile"),
  GEOPACKAGE("a GeoPackage");

  private final String label;

  GisFormat(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static Optional<GisFormat> of(Path file) {
    try (InputStream in = InputFiles.open(file)) {
      String magic = new String(in.readNBytes(16), StandardCharsets.ISO_8859_1);
      if (magic.startsWith("\0\0\47\12")) {
        return Optional.of(SHAPEFILE);
      }
      if (magic.equals("SQLite format 3\0")) {
        return Optional.of(GEOPACKAGE);
      }
      if (magic.startsWith("PK\3\4")) {
        try (ZipFile zip = zip(file)) {
          if (zip.stream().anyMatch(GisFormat::isShapes)) {
            return Optional.of(ZIPPED_SHAPEFILE);
          }
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** Opens a zip, whose names are in any code page unless it marks them as UTF-8. */
  static ZipFile zip(Path file) throws IOException {
    return new ZipFile(InputFiles.regular(file).toFile(), StandardCharsets.ISO_8859_1);
  }

  /** Returns whether an entry is a {@code .shp}, and not the shadow that macOS zips beside one. */
  static boolean isShapes(ZipEntry entry) {
    return entry.getName().toLowerCase(Locale.ROOT).endsWith(".shp")
        && !entry.getName().startsWith("__MACOSX/");
  }
}
