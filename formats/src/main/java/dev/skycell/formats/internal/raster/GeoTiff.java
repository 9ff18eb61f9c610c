package dev.skycell.formats.internal.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.skycell.formats.internal.text.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A GeoTIFF of one band. */
record GeoTiff(
    RasterFile file,
    Grid grid,
    RasterCrs crs,
    HeightScale scale,
    TiffBlocks blocks,
    boolean southUp)
    implements Raster {
  private static final long MAX_BYTES = 256L << 30;
  private static final int PIXEL_SCALE = 33_550;
  private static final int TIE_POINTS = 33_922;
  private static final int TRANSFORMATION = 34_264;
  private static final int GDAL_METADATA = 42_112;
  private static final int GDAL_NO_DATA = 42_113;
  private static final int BLACK_IS_ZERO = 1;

  /** Where raster coordinates (0, 0) lie, and how far one column and one row move from there. */
  private record Transform(double x, double y, double perColumn, double perRow) {}

  static GeoTiff open(RasterFile file) throws IOException {
    Path path = file.unpacked();
    if (Files.size(path) > MAX_BYTES) {
      throw file.fault(
          "it holds more than the limit of 256 GB for a GeoTIFF; cut it down to the region");
    }
    TiffTags tags = TiffTags.read(path);
    GeoKeys keys = new GeoKeys(tags);
    HeightScale scale = scale(file, tags, keys);
    requireElevation(file, tags, scale);
    TiffBlocks blocks = new TiffBlocks(file, path, tags);
    Transform transform = transform(file, tags);
    int rows = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
    double centre = keys.pixelIsPoint() ? 0 : 0.5;
    boolean southUp = transform.perRow() > 0;
    Grid grid =
        Grid.checked(
            file,
            tags.whole(TIFF.TAG_IMAGE_WIDTH, 0),
            rows,
            transform.x() + centre * transform.perColumn(),
            transform.y() + (centre + (southUp ? 0 : rows - 1)) * transform.perRow(),
            transform.perColumn(),
            Math.abs(transform.perRow()));
    return new GeoTiff(
        file, grid, keys.crs(), scale.withNoData(blocks.asStored(scale.noData())), blocks, southUp);
  }

  private static HeightScale scale(RasterFile file, TiffTags tags, GeoKeys keys)
      throws IOException {
    double noData = GdalMetadata.number(file, tags.text(GDAL_NO_DATA).orElse(""));
    HeightScale own =
        GdalMetadata.apply(
            file, tags.text(GDAL_METADATA).orElse(""), HeightScale.PLAIN.withNoData(noData));
    return GdalMetadata.applySidecar(file, own).orUnit(keys.heightUnit());
  }

  private static void requireElevation(RasterFile file, TiffTags tags, HeightScale scale)
      throws IOException {
    String fix = "; download the elevation model (DEM) that it shows";
    int bands = tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    if (tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO) > BLACK_IS_ZERO) {
      throw file.fault("this is a picture in colour, not elevation" + fix);
    }
    boolean alpha = bands == 2 && tags.whole(TIFF.TAG_EXTRA_SAMPLES, 0) > 0;
    if (alpha
        || (Double.isNaN(scale.noData())
            && (tags.masked() || file.sidecar(file.name() + ".msk").isPresent()))) {
      throw file.fault(
          "its voids are marked by a mask or an alpha band, which Skycell does not read; mark them by value with: gdalwarp -ot Float32 -dstnodata -9999 FILE marked.tif && gdal_translate -b 1 marked.tif terrain.tif");
    }
    if (bands != 1) {
      throw file.fault(
          "it has "
              + bands
              + " bands, and elevation has one; take that one with: gdal_translate -b 1 FILE terrain.tif");
    }
    if (tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1) <= Byte.SIZE
        && scale.scale() == 1
        && scale.metresPerUnit().isEmpty()) {
      throw file.fault(
          "its values are single bytes, so it is a picture such as a hillshade, not elevation"
              + fix
              + ", or if they are heights, say so with: gdal_edit.py -units m FILE");
    }
  }

  private static Transform transform(Place file, TiffTags tags) throws IOException {
    double[] size = tags.numbers(PIXEL_SCALE);
    double[] tie = tags.numbers(TIE_POINTS);
    double[] matrix = tags.numbers(TRANSFORMATION);
    if (size.length >= 2 && tie.length >= 6) {
      return new Transform(tie[3] - tie[0] * size[0], tie[4] + tie[1] * size[1], size[0], -size[1]);
    }
    if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0 && matrix[0] > 0) {
      return new Transform(matrix[3], matrix[7], matrix[0], matrix[5]);
    }
    throw file.fault(
        matrix.length > 0 || tie.length > 0
            ? "its rows do not run from west to east; straighten it with: gdalwarp -r bilinear -dstnodata -9999 FILE terrain.tif"
            : "this TIFF does not say where it lies; give a GeoTIFF, or join it to its world file with: gdal_translate -a_srs EPSG:CODE FILE terrain.tif");
  }

  @Override
  public void read(Window window, Sink sink) throws IOException {
    if (!southUp) {
      blocks.read(window, sink);
      return;
    }
    int top = grid.rows() - window.top() - window.rows();
    blocks.read(
        new Window(window.left(), top, window.columns(), window.rows()),
        (column, row, value) -> sink.accept(column, grid.rows() - 1 - row, value));
  }
}
