package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.gis.gdal.RasterDriver;
import dev.skycell.sites.internal.gis.gdal.Translate;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.ZippedEntry;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a file's format, and opens the rasters in it. */
public final class RasterFormats {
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
  public static List<Raster> open(InputFile input) {
    Translate gdal = new Translate();
    RasterFile file = new RasterFile(input);
    try {
      String start = file.start();
      return ZippedEntry.isZip(start) || start.startsWith("PK\5\6")
          ? entries(file).stream()
              .map(name -> open(new RasterFile(input, Optional.of(name)), gdal))
              .toList()
          : List.of(open(file, gdal));
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** Opens a file that a VRT names, which GDAL will open too, as whatever it finds it to be. */
  static Raster openSource(RasterFile file, Translate gdal) throws IOException {
    String start = file.start();
    if (start.toLowerCase(Locale.ROOT).contains("<vrtdataset") && !VirtualRaster.isOne(start)) {
      throw file.fault("it holds a VRT within another format; export it again");
    }
    return open(file, gdal);
  }

  static boolean isTiff(String start) {
    return Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(start::startsWith);
  }

  private static List<String> entries(RasterFile file) throws IOException {
    List<String> names = ZippedEntry.names(file.stored(), "").stream().sorted().toList();
    Predicate<String> converted =
        name -> RasterDriver.of(name.substring(name.lastIndexOf('.') + 1)).isPresent();
    return Stream.concat(
            Stream.of(HGT, BARE, HEIGHTS, TIFF, ASCII).map(Pattern::asMatchPredicate),
            Stream.of(converted))
        .map(kind -> names.stream().filter(kind).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                file.fault("this zip holds no .hgt, .tif or .asc file; give an elevation raster"));
  }

  private static Raster open(RasterFile file, Translate gdal) {
    try {
      String start = file.start();
      if (isTiff(start)) {
        return GeoTiff.open(file, gdal);
      }
      if (AsciiGrid.isHeader(start)) {
        return AsciiGrid.open(file, gdal);
      }
      if (VirtualRaster.isOne(start)) {
        return VirtualRaster.open(file, gdal);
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
        return Hgt.open(file, gdal);
      }
      if (start.startsWith("\u0089PNG") || start.startsWith("\u00ff\u00d8\u00ff")) {
        throw file.fault(
            "this is a picture, not elevation, and heights that are packed into colours, as Terrain-RGB and Terrarium are, do not say how to unpack them; give a GeoTIFF, an .hgt tile or an ESRI ASCII grid of heights");
      }
      Optional<RasterDriver> driver =
          start.startsWith("UHL1")
              ? Optional.of(RasterDriver.DTED)
              : RasterDriver.of(file.extension());
      if (driver.isPresent()) {
        return GdalSource.open(file, driver.get(), gdal);
      }
      throw file.fault(
          "this is not a GeoTIFF, an .hgt tile or an ESRI ASCII grid; if it is a raster, convert it "
              + Advice.convert(file, ""));
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
