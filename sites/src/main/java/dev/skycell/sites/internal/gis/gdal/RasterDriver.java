package dev.skycell.sites.internal.gis.gdal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The raster formats that GDAL converts. None of them can name an address or hold code, and GDAL
 * reports the scale and the unit of each.
 */
public enum RasterDriver {
  DTED("DTED", "DTED", "dt0 dt1 dt2"),
  ERDAS("an Erdas Imagine file", "HFA", "img"),
  RAW("a raw grid with an .hdr", "EHdr,ENVI", "bil bsq bip flt"),
  USGS("a USGS DEM", "USGSDEM,EHdr", "dem"),
  NET_CDF("netCDF", "netCDF", "nc"),
  GEOPACKAGE("a GeoPackage", "GPKG", "gpkg"),
  JPEG_2000("JPEG 2000", "JP2OpenJPEG", "jp2"),
  SURFER("a Surfer or GMT grid", "GSAG,GSBG,GS7BG,netCDF", "grd"),
  XYZ("a list of x, y and z", "XYZ", "xyz");

  private final String label;
  private final String names;
  private final String extensions;

  RasterDriver(String label, String names, String extensions) {
    this.label = label;
    this.names = names;
    this.extensions = extensions;
  }

  /** Returns the format that a file's extension, such as {@code dt1}, stands for. */
  public static Optional<RasterDriver> of(String extension) {
    String wanted = extension.toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(driver -> List.of(driver.extensions.split(" ")).contains(wanted))
        .findFirst();
  }

  public String label() {
    return label;
  }

  /** Returns the names of GDAL's drivers for it, parted by commas. */
  public String names() {
    return names;
  }
}
