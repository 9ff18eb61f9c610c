package dev.skycell.sites.internal.rasters;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.skycell.sites.internal.gis.gdal.Translate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Opens a GeoTIFF of one band. Its header is always read here, and its cells where they can be. */
final class GeoTiff {
  static final int GDAL_METADATA = 42_112;
  static final int GDAL_NO_DATA = 42_113;

  private static final long MAX_BYTES = 256L << 30;
  private static final int BLACK_IS_ZERO = 1;
  private static final int FROM_TOP_LEFT = 1;

  private final RasterFile file;
  private final Path path;
  private final TiffTags tags;
  private final GdalSource source;
  private final List<String> doubts = new ArrayList<>();
  private final int columns;
  private final int rows;

  private GeoTiff(RasterFile file, Path path, Translate gdal) throws IOException {
    this.file = file;
    this.path = path;
    tags = TiffTags.read(path);
    source = new GdalSource(file, "GTiff", gdal);
    columns = tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
    rows = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
  }

  static Raster open(RasterFile file, Translate gdal) throws IOException {
    Path path = file.unpacked();
    if (Files.size(path) > MAX_BYTES) {
      throw file.fault(
          "it holds more than the limit of 256 GB for a GeoTIFF; cut it down to the region");
    }
    return new GeoTiff(file, path, gdal).raster();
  }

  private Raster raster() throws IOException {
    int bands = tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    boolean alpha = bands == 2 && tags.whole(TIFF.TAG_EXTRA_SAMPLES, 0) > 0;
    Bands.requireOne(
        file,
        alpha ? 1 : bands,
        tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO) > BLACK_IS_ZERO,
        tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1) <= Byte.SIZE);
    if (tags.whole(TIFF.TAG_ORIENTATION, FROM_TOP_LEFT) > FROM_TOP_LEFT) {
      throw file.fault(
          "its Orientation tag turns or mirrors it, which some programs follow and GDAL does not; export it from your GIS as a plain GeoTIFF");
    }
    if (tags.images() > 1) {
      doubts.add(
          "it holds "
              + tags.images()
              + " images, and only the first is read; if that is not the one, export the right one from your GIS");
    }
    RasterHeader header = header();
    // Its blocks are checked before its place, as a file that is cut short may seem to have none.
    Raster.Cells values = alpha ? source.cells("1", header.band()) : cells(header.band());
    Grid grid = header.grid(file, columns, rows);
    Raster.Cells cells =
        alpha
            ? source.withAlpha(values, grid)
            : source.masked(values, tags.masked(), grid, header.band(), doubts::add);
    return Raster.of(file, grid, header, doubts, cells);
  }

  private RasterHeader header() throws IOException {
    GeoKeys keys = new GeoKeys(file, tags);
    keys.unknownVerticalCode()
        .ifPresent(
            code ->
                doubts.add(
                    "its vertical system, EPSG:"
                        + code
                        + ", is not known, and is taken for heights above the sea; check that, and their unit"));
    ModelTags model = new ModelTags(tags, keys, doubts::add);
    RasterBand band =
        GdalMetadata.ofTags(
                file, tags.text(GDAL_METADATA).orElse(""), tags.text(GDAL_NO_DATA).orElse(""))
            .withType(TiffSamples.type(file, tags));
    RasterHeader own =
        new RasterHeader(
            model.transform(),
            keys.crs(),
            keys.vertical(),
            band.withScaling(model.scaling(band.scaling())));
    RasterHeader header = new Sidecars(file, columns, rows, doubts::add).ofTiff(placedByGdal(own));
    if (header.transform().isEmpty() && model.hasControlPoints()) {
      throw file.fault(
          "it is placed by control points; make a grid of it " + Advice.fromControlPoints(file));
    }
    return header;
  }

  /**
   * GDAL reads two more sidecars: Erdas's .aux, where there is no .aux.xml, and MapInfo's .tab,
   * where the tags give no place.
   */
  private RasterHeader placedByGdal(RasterHeader own) throws IOException {
    boolean unplaced = own.transform().isEmpty();
    boolean aux = file.beside(".aux.xml").isEmpty() && source.erdasAux().isPresent();
    if (!aux && !(unplaced && file.withExtension(List.of("tab")).isPresent())) {
      return own;
    }
    String what = "the " + (aux ? ".aux" : ".tab") + " file beside it can say where it lies";
    String advice = Advice.convert(file, "");
    if (!unplaced && !source.gdal().isInstalled()) {
      doubts.add(GdalSource.needsGdal(what, advice));
      return own;
    }
    source.require(what, advice);
    RasterHeader placed = source.describe().header(file).withBand(RasterBand.NONE);
    return placed.over(own);
  }

  private Raster.Cells cells(RasterBand band) throws IOException {
    Optional<String> obstacle = TiffSamples.obstacle(tags);
    String options = obstacle.isPresent() ? "-ot Float32 -co NBITS=32" : "";
    if (obstacle.isEmpty()) {
      obstacle = TiffBlocks.obstacle(tags);
    }
    if (obstacle.isEmpty()) {
      return new TiffBlocks(path, tags, band.noData().isPresent());
    }
    source.require(obstacle.get(), Advice.convert(file, options));
    return source.cells("1", band);
  }
}
