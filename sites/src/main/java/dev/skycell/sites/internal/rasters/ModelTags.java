package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.text.Text;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** The tags that carry a GeoTIFF's columns, rows and values to x, y and z. */
final class ModelTags {
  static final int PIXEL_SCALE = 33_550;
  static final int TIE_POINTS = 33_922;
  static final int TRANSFORMATION = 34_264;

  private final double[] size;
  private final double[] tie;
  private final double[] matrix;
  private final GeoKeys keys;
  private final Consumer<String> doubts;

  ModelTags(TiffTags tags, GeoKeys keys, Consumer<String> doubts) throws IOException {
    size = tags.numbers(PIXEL_SCALE);
    tie = tags.numbers(TIE_POINTS);
    matrix = tags.numbers(TRANSFORMATION);
    this.keys = keys;
    this.doubts = doubts;
  }

  private boolean isTied() {
    return size.length >= 2 && tie.length >= 6;
  }

  /** Returns whether tie points alone place it. */
  boolean hasControlPoints() {
    return tie.length > 0 && !isTied() && matrix.length != 16;
  }

  Optional<GeoTransform> transform() {
    GeoTransform stated;
    if (isTied()) {
      if (size[1] < 0) {
        doubts.accept(
            "its ModelPixelScaleTag has a negative Y, so its rows are read from the south, as the standard says, though GDAL reads them from the north; check a height that you know");
      }
      stated =
          new GeoTransform(
              tie[3] - tie[0] * size[0], size[0], 0, tie[4] + tie[1] * size[1], 0, -size[1]);
    } else if (matrix.length == 16) {
      stated = new GeoTransform(matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]);
    } else {
      return Optional.empty();
    }
    return Optional.of(keys.pixelIsPoint() ? stated.fromCentre() : stated);
  }

  /**
   * Returns the scale and offset of the values. Those in these tags count only with a vertical
   * system, as in GDAL, since other writers leave anything there.
   *
   * @param ofMetadata those that GDAL's own tag gives
   */
  Optional<RasterBand.Scaling> scaling(Optional<RasterBand.Scaling> ofMetadata) {
    Optional<RasterBand.Scaling> stated = statedScaling();
    if (stated.isEmpty() || ofMetadata.filter(stated.get()::isCloseTo).isPresent()) {
      return ofMetadata;
    }
    RasterBand.Scaling z = stated.get();
    boolean vertical = keys.vertical().datum() == Vertical.Datum.SEA;
    boolean contradicted =
        ofMetadata.filter(other -> !other.equals(RasterBand.Scaling.NONE)).isPresent();
    if (z.equals(RasterBand.Scaling.NONE) && !(vertical && contradicted)) {
      return vertical ? stated : ofMetadata;
    }
    boolean applied = vertical && z.scale() != 0 && !z.equals(RasterBand.Scaling.NONE);
    boolean asInGdal = applied && isTied() && !keys.isFirstVersion() && !contradicted;
    if (!asInGdal) {
      doubts.accept(
          "its GeoTIFF tags give a Z scale of "
              + Text.digits(z.scale(), 6)
              + " and an offset of "
              + Text.digits(z.offset(), 6)
              + (applied ? ", which are applied" : ", which are not applied")
              + (contradicted ? ", and its metadata gives others" : "")
              + "; programs differ on such a file, so check a height that you know");
    }
    return applied ? stated : ofMetadata;
  }

  /** A scale and an offset of 0 are how a flat model is written. */
  private Optional<RasterBand.Scaling> statedScaling() {
    double scale = 0;
    double offset = 0;
    if (isTied()) {
      scale = size.length > 2 ? size[2] : 0;
      offset = tie[5] - tie[2] * scale;
    } else if (matrix.length == 16) {
      scale = matrix[10];
      offset = matrix[11];
    }
    // Adding 0 turns -0 into 0, which a record would tell apart.
    return (scale == 0 && offset == 0) || !Double.isFinite(scale + offset)
        ? Optional.empty()
        : Optional.of(new RasterBand.Scaling(scale, offset + 0.0));
  }
}
