package dev.skycell.sites.internal.rasters;

import dev.skycell.formats.site.InputException;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.lists.people.Window;
import dev.skycell.sites.internal.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.proj.Projection;

/**
 * How a population raster's coordinates relate to the site's. Unlike a terrain's {@code Placement}
 * it has no site to start from, since the people decide where that is.
 *
 * @param name what to call it
 * @param kind what its coordinates are
 * @param toSite from its own (x, y) to (longitude, latitude), or to metres on no map
 * @param fromSite the inverse
 * @param crs its EPSG system, if it has one
 * @param isGiven whether it comes from the settings, since the raster names none
 */
record PopulationSystem(
    String name,
    Kind kind,
    UnaryOperator<double[]> toSite,
    UnaryOperator<double[]> fromSite,
    Optional<Crs> crs,
    boolean isGiven) {
  enum Kind {
    DEGREES,
    PROJECTED,
    OWN_METRES
  }

  private static final int POINTS_A_SIDE = 16;

  /** ESRI:54009, which GHS-POP uses. It has no EPSG code, and none of its parameters is set. */
  private static final Pattern WORLD_MOLLWEIDE =
      Pattern.compile(
          "(?s).*WGS[ _](19)?84.*PROJECTION\\[\"Mollweide\"](,PARAMETER\\[\"\\w+\",0(\\.0*)?])*,UNIT\\[\"[Mm]et.*");

  /** Returns a raster's system. {@code given} is that of one which names none that is known. */
  static PopulationSystem of(Raster raster, Optional<Crs> given) throws IOException {
    RasterCrs crs = raster.crs();
    boolean unstated = crs.kind() == RasterCrs.Kind.UNSTATED;
    if (crs.code().isPresent()) {
      try {
        return of(Crs.of(raster.file(), crs.describe()), false);
      } catch (InputException e) {
        throw unknown(raster, "Skycell cannot convert " + crs.describe() + " to within 5 m; ");
      }
    }
    if (unstated && raster.grid().looksLikeDegrees()) {
      return unconverted("degrees, taken as WGS 84", Kind.DEGREES);
    }
    if (!unstated && WORLD_MOLLWEIDE.matcher(systemText(raster.file())).matches()) {
      return mollweide();
    }
    if (given.isPresent()) {
      return of(given.get(), true);
    }
    if (unstated) {
      return unconverted("the scenario's own metres", Kind.OWN_METRES);
    }
    throw unknown(
        raster,
        "its coordinate system has no EPSG code that Skycell knows; add "
            + Setting.CRS.mention("EPSG:CODE")
            + ", or ");
  }

  private static PopulationSystem of(Crs crs, boolean given) {
    return new PopulationSystem(
        "EPSG:" + crs.code() + (given ? ", from " + Setting.CRS.mention() : ""),
        Double.isNaN(crs.metresPerUnit()) ? Kind.DEGREES : Kind.PROJECTED,
        crs::convert,
        crs::fromWgs84,
        Optional.of(crs),
        given);
  }

  private static PopulationSystem unconverted(String name, Kind kind) {
    return new PopulationSystem(name, kind, xy -> xy, xy -> xy, Optional.empty(), false);
  }

  private static String systemText(RasterFile file) throws IOException {
    if (RasterFormats.isTiff(file.start())) {
      return TiffTags.read(file.unpacked()).text(GeoKeys.TEXT_TAG).orElse("");
    }
    Optional<RasterFile> prj = file.withExtension(List.of("prj"));
    return prj.isPresent() ? prj.get().text() : "";
  }

  /** As in PROJ, it is drawn on a sphere of WGS 84's equatorial radius. */
  private static PopulationSystem mollweide() {
    Projection projection =
        new CRSFactory()
            .createFromParameters("Mollweide", "+proj=moll +a=6378137 +b=6378137")
            .getProjection();
    String outside = "it lies off the map of the world";
    return new PopulationSystem(
        "World Mollweide",
        Kind.PROJECTED,
        xy -> Crs.project(projection::inverseProject, xy, outside),
        lonLat -> Crs.project(projection::project, lonLat, outside),
        Optional.empty(),
        false);
  }

  /** Any resampling but a sum would change how many people there are. */
  private static InputException unknown(Raster raster, String problem) {
    RasterFile file = raster.file();
    return file.fault(
        problem
            + "convert it, keeping its total, with: gdalwarp -overwrite -t_srs EPSG:4326 -r sum -ot Float32 "
            + Text.shellWord(Text.printable(file.gdalName()))
            + " "
            + Text.shellWord(Text.printable(file.stem()) + "-wgs84.tif"));
  }

  /**
   * Returns the boxes in its own coordinates that hold an area. A grid of the world may need two.
   */
  List<Envelope> boxes(Window area, Grid grid) {
    if (kind == Kind.OWN_METRES) {
      return List.of(area.inMetres());
    }
    Envelope degrees = area.near(kind == Kind.DEGREES ? grid.centres().centre().x : 0);
    Envelope box = new Envelope();
    for (int i = 0; i <= POINTS_A_SIDE; i++) {
      double lon = degrees.getMinX() + degrees.getWidth() * i / POINTS_A_SIDE;
      double lat = degrees.getMinY() + degrees.getHeight() * i / POINTS_A_SIDE;
      include(box, lon, degrees.getMinY());
      include(box, lon, degrees.getMaxY());
      include(box, degrees.getMinX(), lat);
      include(box, degrees.getMaxX(), lat);
    }
    List<Envelope> boxes = new ArrayList<>();
    for (int turn : kind == Kind.DEGREES ? new int[] {-360, 0, 360} : new int[] {0}) {
      Envelope turned = new Envelope(box);
      turned.translate(turn, 0);
      boxes.add(turned);
    }
    return boxes;
  }

  private void include(Envelope box, double lon, double lat) {
    try {
      double[] own =
          fromSite.apply(
              new double[] {kind == Kind.DEGREES ? lon : Math.IEEEremainder(lon, 360), lat});
      box.expandToInclude(own[0], own[1]);
    } catch (IllegalArgumentException e) {
      // The raster has no cell at a point that its system lacks.
    }
  }
}
