package dev.skycell.sites.internal.terrain;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.rasters.Advice;
import dev.skycell.sites.internal.rasters.Grid;
import dev.skycell.sites.internal.rasters.HeightScale;
import dev.skycell.sites.internal.rasters.Raster;
import dev.skycell.sites.internal.rasters.RasterCrs;
import dev.skycell.sites.internal.rasters.RasterFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a site's plane lies in a raster's own coordinates.
 *
 * @param description names the raster's system
 */
record Placement(
    Raster raster, Optional<MapProjection> map, Optional<Crs> system, String description) {

  /**
   * Relates a raster to a site.
   *
   * @param fallback the system of a raster that has no EPSG code
   */
  static Placement of(Raster raster, Optional<MapProjection> map, Optional<String> fallback) {
    RasterFile file = raster.file();
    RasterCrs crs = raster.crs();
    if (map.isEmpty()) {
      return inOwnMetres(raster);
    }
    Optional<Crs> system = Optional.empty();
    String name;
    if (crs.code().isPresent()) {
      name = crs.describe();
      if (crs.code().getAsInt() != RasterCrs.WGS84_CODE) {
        system = Optional.of(known(raster, name));
      }
    } else if (crs.kind() == RasterCrs.Kind.UNSTATED && raster.grid().looksLikeDegrees()) {
      name = "degrees, taken as WGS 84";
    } else if (fallback.isPresent()) {
      system = Optional.of(Crs.of(Place.of(Setting.CRS), fallback.get()));
      name = "EPSG:" + system.get().code() + ", from " + Setting.CRS.mention();
    } else {
      throw file.fault(
          crs.kind() == RasterCrs.Kind.UNSTATED
              ? "the site is on a map, but this raster names no coordinate system; add "
                  + Setting.CRS.mention("EPSG:CODE")
                  + ", or keep a grid's .prj file beside it"
              : "its coordinate system has no EPSG code that Skycell knows, or differs from the code that it names; add "
                  + Setting.CRS.mention("EPSG:CODE")
                  + ", or if gdalinfo shows a named datum for it, convert it "
                  + Advice.reproject(raster));
    }
    return new Placement(raster, map, system, name);
  }

  private static Placement inOwnMetres(Raster raster) {
    RasterCrs crs = raster.crs();
    boolean degrees =
        crs.kind() == RasterCrs.Kind.GEOGRAPHIC
            || (crs.kind() == RasterCrs.Kind.UNSTATED && raster.grid().looksLikeDegrees());
    if (degrees || crs.inFeet()) {
      throw raster.fault(
          "this raster's coordinates are "
              + (degrees ? "degrees" : "feet")
              + ", but the site is in metres and on no map; give the users and stations as lat and lon, or add "
              + Setting.CRS.mention("EPSG:CODE")
              + " for lists of eastings and northings");
    }
    String name =
        "the scenario's own metres"
            + (crs.code().isPresent() ? ", which must be those of " + crs.describe() : "");
    return new Placement(raster, Optional.empty(), Optional.empty(), name);
  }

  private static Crs known(Raster raster, String name) {
    try {
      return Crs.of(raster.file(), name);
    } catch (InputException e) {
      throw raster.fault(
          "Skycell cannot convert "
              + name
              + " to within 5 m; convert it "
              + Advice.reproject(raster));
    }
  }

  /** Returns a point's coordinates. A longitude is kept within 180 degrees of the site's. */
  Coordinate locate(double x, double y) {
    if (map.isEmpty()) {
      return new Coordinate(x, y);
    }
    LatLon point = map.get().toMap(x, y);
    double[] own = {point.lon(), point.lat()};
    if (system.isPresent()) {
      try {
        own = system.get().fromWgs84(own);
      } catch (IllegalArgumentException e) {
        throw raster.fault(
            "Skycell cannot convert "
                + description
                + " at "
                + describe(x, y)
                + "; check that the raster is for this region, or convert it "
                + Advice.reproject(raster));
      }
    }
    return new Coordinate(inDegrees() ? own[0] + turnsToSite(own[0]) : own[0], own[1]);
  }

  private double turnsToSite(double longitude) {
    return 360 * Math.rint((map.orElseThrow().centre().lon() - longitude) / 360);
  }

  /** Returns a grid as it lies near the site. One that goes round the Earth lies there twice. */
  List<Grid> copies(Grid grid) {
    if (!inDegrees()) {
      return List.of(grid);
    }
    Grid nearest = grid.shiftedEast(turnsToSite(grid.x(grid.columns() / 2.0)));
    return grid.columns() * grid.width() < 180
        ? List.of(nearest)
        : List.of(nearest, nearest.shiftedEast(-360), nearest.shiftedEast(360));
  }

  /** Returns where the site is, if it is on a map. */
  Optional<LatLon> centre() {
    return map.map(MapProjection::centre);
  }

  /** Returns the warning that the raster needs, if its datum has no known shift. */
  Optional<Notice> datumWarning() {
    return system.flatMap(crs -> crs.warning(raster.file()));
  }

  boolean isPlane() {
    return map.isEmpty();
  }

  boolean inDegrees() {
    return Double.isNaN(metresPerUnit());
  }

  boolean inFeet() {
    return raster.crs().inFeet() || Math.abs(metresPerUnit() - HeightScale.FOOT) < 0.001;
  }

  private double metresPerUnit() {
    return system.map(Crs::metresPerUnit).orElse(map.isPresent() ? Double.NaN : 1);
  }

  /** Names a point of the site, as its files would. */
  String describe(double x, double y) {
    return map.map(projection -> projection.toMap(x, y))
        .map(point -> Text.decimals(point.lat(), 5) + ", " + Text.decimals(point.lon(), 5))
        .orElseGet(() -> "x " + Text.decimals(x, 1) + ", y " + Text.decimals(y, 1));
  }

  /** Names a point by the raster's coordinates. */
  String describe(Coordinate own) {
    return inDegrees()
        ? Text.decimals(own.y, 5) + ", " + Text.decimals(Math.IEEEremainder(own.x, 360), 5)
        : "x " + Text.decimals(own.x, 1) + ", y " + Text.decimals(own.y, 1);
  }
}
