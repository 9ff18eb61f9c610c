package dev.skycell.sites.internal.gis.gdal;

import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.ZippedEntry;
import java.io.IOException;
import java.util.Optional;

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

  static Optional<GisFormat> of(InputFile file) {
    try {
      String magic = file.start(16);
      if (magic.startsWith("\0\0\47\12")) {
        return Optional.of(SHAPEFILE);
      }
      if (magic.equals("SQLite format 3\0")) {
        return Optional.of(GEOPACKAGE);
      }
      boolean zipped =
          ZippedEntry.isZip(magic) && !ZippedEntry.names(file.regular(), ".shp").isEmpty();
      return zipped ? Optional.of(ZIPPED_SHAPEFILE) : Optional.empty();
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
