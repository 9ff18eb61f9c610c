package dev.skycell.sites.internal.rasters;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one source, such as a TIFF's tags or a file beside it, declares of a raster.
 *
 * @param transform where its cells lie
 * @param crs what those coordinates are
 * @param vertical what its heights are counted from
 * @param band what its values mean
 */
public record RasterHeader(
    Optional<GeoTransform> transform, RasterCrs crs, Vertical vertical, RasterBand band) {
  static final RasterHeader NONE = new RasterHeader(RasterCrs.UNSTATED, Vertical.UNSTATED);

  RasterHeader(RasterCrs crs, Vertical vertical) {
    this(Optional.empty(), crs, vertical, RasterBand.NONE);
  }

  /** Returns this, with what it leaves unsaid taken from another. */
  RasterHeader over(RasterHeader other) {
    return new RasterHeader(
        transform.or(other::transform),
        crs.kind() == RasterCrs.Kind.UNSTATED ? other.crs : crs,
        vertical.over(other.vertical),
        band.over(other.band));
  }

  RasterHeader withTransform(Optional<GeoTransform> value) {
    return new RasterHeader(value, crs, vertical, band);
  }

  RasterHeader withCrs(RasterCrs value) {
    return new RasterHeader(transform, value, vertical, band);
  }

  RasterHeader withBand(RasterBand value) {
    return new RasterHeader(transform, crs, vertical, value);
  }

  /** Returns the grid of a raster of some size, or blames the file. */
  Grid grid(RasterFile file, int columns, int rows) {
    if (transform.isEmpty()) {
      throw file.fault(
          "it does not say where it lies; give a GeoTIFF, or keep its world file, such as a .tfw, beside it");
    }
    if (!transform.get().isUpright()) {
      throw file.fault(
          "its rows do not run from west to east; straighten it " + Advice.straighten(file));
    }
    return transform.get().grid(file, columns, rows);
  }

  /** As in GDAL, the band's own unit comes before that of the vertical system. */
  HeightScale scale() {
    RasterBand.Scaling scaling = band.scaling().orElse(RasterBand.Scaling.NONE);
    OptionalDouble unit = HeightScale.unit(band.unit());
    return new HeightScale(band.storedNoData(), scaling.scale(), scaling.offset(), unit)
        .orUnit(vertical.metresPerUnit());
  }

  /** Returns whether the vertical system, or failing that the metadata, names the ellipsoid. */
  public boolean aboveEllipsoid() {
    if (vertical.datum() != Vertical.Datum.UNSTATED) {
      return vertical.datum() == Vertical.Datum.ELLIPSOID;
    }
    return band.items().entrySet().stream()
        .filter(item -> item.getKey().matches(".*(vert|height).*(datum|ref).*|description"))
        .anyMatch(item -> Vertical.namesEllipsoid(item.getValue()));
  }
}
