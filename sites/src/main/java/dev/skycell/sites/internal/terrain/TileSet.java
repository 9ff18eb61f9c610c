package dev.skycell.sites.internal.terrain;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Terrain;
import dev.skycell.sites.internal.rasters.Advice;
import dev.skycell.sites.internal.rasters.Grid;
import dev.skycell.sites.internal.rasters.HeightScale;
import dev.skycell.sites.internal.rasters.Hgt;
import dev.skycell.sites.internal.rasters.Raster;
import dev.skycell.sites.internal.rasters.RasterCrs;
import dev.skycell.sites.internal.rasters.RasterFormats;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The rasters that were given for a site, placed on its plane. Only their headers have been read.
 */
public final class TileSet implements Place {
  private static final long MAX_CELLS = 20_000_000;

  /** Read beyond the site, so that a small void at its edge has a rim, and a map a border. */
  private static final int MARGIN_CELLS = 32;

  private static final double NOTABLE_ERROR_METRES = 0.5;
  private static final double MAX_ERROR_METRES = 5;

  /**
   * Tiles of one survey all deserve the same warnings, so only those of the first few are given.
   */
  private static final int MOST_WARNED_TILES = 3;

  /**
   * A site's ground.
   *
   * @param voidsFilled whether some of it under the site is a guess
   * @param voids the cells, row by row, that had no height, under the site or not
   * @param datumErrorMetres how much higher above the sea it may lie than its heights say
   */
  public record Reading(
      Terrain terrain, boolean voidsFilled, BitSet voids, double datumErrorMetres) {}

  private final List<InputFile> files;
  private final Placement placement;
  private final List<Tile> tiles = new ArrayList<>();
  private final Geometry covered;
  private final boolean allCoded;
  private final OptionalDouble givenUnit;

  /**
   * Opens some files.
   *
   * @param crs the system of rasters that have no EPSG code
   * @param metresPerUnit the unit of heights that declare none
   */
  public TileSet(
      List<InputFile> files,
      Optional<MapProjection> map,
      Optional<String> crs,
      OptionalDouble metresPerUnit) {
    this.files = files;
    givenUnit = metresPerUnit;
    List<Raster> rasters =
        files.stream().flatMap(file -> RasterFormats.open(file).stream()).toList();
    Raster first = rasters.get(0);
    placement = Placement.of(first, map, crs);
    allCoded = rasters.stream().allMatch(raster -> raster.crs().code().isPresent());
    GeometryFactory shapes = new GeometryFactory();
    List<Geometry> extents = new ArrayList<>();
    for (Raster raster : rasters) {
      requireOneSystem(first, raster);
      HeightScale scale = new HeightLabels(raster, metresPerUnit).scale();
      if (placement.inFeet() && scale.metresPerUnit().isEmpty()) {
        throw raster.fault(
            "its coordinates are feet, and it does not say what its heights are; add "
                + Setting.TERRAIN_UNIT.mention("ft")
                + ", or "
                + Setting.TERRAIN_UNIT.mention("m"));
      }
      for (Grid grid : placement.copies(raster.grid())) {
        tiles.add(new Tile(raster, grid, scale));
        extents.add(shapes.toGeometry(grid.widened(0.5 + Grid.TOLERANCE)));
      }
    }
    covered = extents.size() == 1 ? extents.get(0) : OverlayNGRobust.union(extents);
  }

  /** Returns the length in metres of a unit of height, such as {@code ft}, or blames the place. */
  public static double unit(Place place, String name) {
    return HeightScale.unit(name)
        .orElseThrow(
            () ->
                place.fault(
                    Text.quote(name) + " is not a unit of height; use m, dm, cm, mm, ft or ftUS"));
  }

  private void requireOneSystem(Raster first, Raster other) {
    boolean bothDegrees = Stream.of(first, other).allMatch(TileSet::isWgs84);
    if (!bothDegrees
        && !(first.crs().kind() == other.crs().kind()
            && first.crs().code().equals(other.crs().code())
            && first.grid().looksLikeDegrees() == other.grid().looksLikeDegrees())) {
      throw other.fault(
          "it is in "
              + other.crs().describe()
              + ", but "
              + first.describe()
              + " is in "
              + first.crs().describe()
              + "; give tiles of one system"
              + Stream.of(other, first)
                  .filter(
                      raster -> !isWgs84(raster) && raster.crs().kind() != RasterCrs.Kind.UNSTATED)
                  .map(
                      raster ->
                          ", or convert each that is not in EPSG:4326, as "
                              + Advice.reproject(raster))
                  .findFirst()
                  .orElse(""));
    }
  }

  private static boolean isWgs84(Raster raster) {
    return raster.crs().equals(RasterCrs.WGS84)
        || (raster.crs().equals(RasterCrs.UNSTATED) && raster.grid().looksLikeDegrees());
  }

  @Override
  public String describe() {
    return files.get(0)
        + (files.size() == 1 ? "" : " and " + Text.count(files.size() - 1L, "other file"));
  }

  /** Returns whether every raster names its own system. */
  public boolean allCoded() {
    return allCoded;
  }

  public boolean covers(Position position) {
    return covered.intersects(
        covered.getFactory().createPoint(placement.locate(position.x(), position.y())));
  }

  public boolean covers(Footprint footprint) {
    return covered.covers(footprint.on(placement));
  }

  /** Returns the fault of something that is at a position off the rasters. */
  public InputException beyond(String what, Position position, String otherFix) {
    return beyond(
        what + ", at " + placement.describe(position.x(), position.y()),
        placement.locate(position.x(), position.y()),
        otherFix);
  }

  /** Returns the fault of a footprint that is partly off the rasters. */
  public InputException beyond(String what, Footprint footprint, String otherFix) {
    Geometry shape = footprint.on(placement);
    Geometry missing = OverlayNGRobust.overlay(shape, covered, OverlayNG.DIFFERENCE);
    Coordinate point = (missing.isEmpty() ? shape : missing).getInteriorPoint().getCoordinate();
    return beyond(what + ", as at " + placement.describe(point), point, otherFix);
  }

  private InputException beyond(String what, Coordinate point, String otherFix) {
    Envelope box = covered.getEnvelopeInternal();
    String tile =
        placement.inDegrees()
            ? "the tile " + Hgt.tileAt(new LatLon(point.y, Math.IEEEremainder(point.x, 360)))
            : "a raster that does";
    return fault(
        "the terrain does not cover "
            + what
            + " (it lies from "
            + placement.describe(new Coordinate(box.getMinX(), box.getMinY()))
            + " to "
            + placement.describe(new Coordinate(box.getMaxX(), box.getMaxY()))
            + ", in "
            + placement.description()
            + "); add "
            + tile
            + " with "
            + Setting.TERRAIN.mention()
            + ", or "
            + otherFix);
  }

  /** Returns a rectangle that meets the rasters, without the strips at its sides that miss them. */
  private Area trimmed(Area area) {
    double west =
        firstMeeting(
            area.xMin(), area.xMax(), x -> new Area(area.xMin(), x, area.yMin(), area.yMax()));
    double east =
        firstMeeting(area.xMax(), west, x -> new Area(x, area.xMax(), area.yMin(), area.yMax()));
    double south =
        firstMeeting(area.yMin(), area.yMax(), y -> new Area(west, east, area.yMin(), y));
    double north = firstMeeting(area.yMax(), south, y -> new Area(west, east, y, area.yMax()));
    return new Area(west, east, south, north);
  }

  /** Returns how far a strip can grow, to within a metre, before it meets the rasters. */
  private double firstMeeting(double from, double to, DoubleFunction<Area> strip) {
    double clear = from;
    double meeting = to;
    while (Math.abs(meeting - clear) > 1) {
      double middle = (clear + meeting) / 2;
      if (covered.intersects(Footprint.of(strip.apply(middle), List.of()).on(placement))) {
        meeting = middle;
      } else {
        clear = middle;
      }
    }
    return clear;
  }

  /**
   * Reads the ground under a footprint that the rasters cover, but for a small rim.
   *
   * @param routes more ground, which is read as far as the rasters go, and may have any void
   */
  public Reading read(
      Footprint footprint, Optional<Area> routes, double stepMetres, Consumer<Notice> notices) {
    Optional<Area> flown = routes.map(this::trimmed);
    Footprint whole = flown.map(footprint::with).orElse(footprint);
    Envelope needed = whole.on(placement).getEnvelopeInternal();
    List<Tile> used =
        tiles.stream().filter(tile -> tile.grid().widened(1).intersects(needed)).toList();
    DoubleSummaryStatistics widths =
        used.stream().mapToDouble(tile -> tile.grid().width()).summaryStatistics();
    DoubleSummaryStatistics depths =
        used.stream().mapToDouble(tile -> tile.grid().depth()).summaryStatistics();
    Envelope wanted = new Envelope(needed);
    wanted.expandBy(
        Math.max(MARGIN_CELLS * widths.getMin(), 3 * widths.getMax()),
        Math.max(MARGIN_CELLS * depths.getMin(), 3 * depths.getMax()));
    Mosaic mosaic = Mosaic.of(used, wanted);
    Grid grid = mosaic.grid();
    if (grid.cells() > MAX_CELLS) {
      throw fault(
          "the site needs "
              + Text.count(grid.cells(), "cell")
              + ", over the limit of 20,000,000; narrow the site, "
              + (routes.isPresent() ? "lower " + Setting.RANGE_FROM_BASE.mention() + ", " : "")
              + "leave out far stations, or make each raster's cells larger, as "
              + Advice.coarsen(
                  used.stream()
                      .min(Comparator.comparingDouble(tile -> tile.grid().width()))
                      .orElseThrow()
                      .raster(),
                  (int) Math.sqrt((double) grid.cells() / MAX_CELLS) + 1));
    }
    CellMapFit fit = fit(grid, whole, notices);
    double[] heights = mosaic.read(notices);
    notices.accept(
        Notice.note(
            "terrain from "
                + describe()
                + ": "
                + grid.columns()
                + " x "
                + grid.rows()
                + " cells of "
                + Text.digits(fit.widthMetres(), 3)
                + " x "
                + Text.digits(fit.depthMetres(), 3)
                + " m, in "
                + placement.description()
                + unitNote(used)));
    if (mosaic.resampled()) {
      notices.accept(
          warning(
              "the tiles' cells do not line up, so they are resampled onto the finest tile's, which rounds off ridges a little"));
    }
    placement.datumWarning().ifPresent(notices);
    warnOfLabels(used, notices);
    SiteCells site = new SiteCells(grid, placement, fit, footprint, used);
    boolean unitIsKnown = used.stream().allMatch(tile -> tile.scale().metresPerUnit().isPresent());
    HeightChecks checks = new HeightChecks(site, heights);
    checks.check(this, unitIsKnown, notices);
    if (flown.isPresent() && checks.flaw().isEmpty()) {
      SiteCells underRoutes =
          new SiteCells(grid, placement, fit, Footprint.of(flown.get(), List.of()), used);
      new HeightChecks(underRoutes, heights)
          .surveyed()
          .flaw()
          .map(this::warning)
          .ifPresent(notices);
    }
    BitSet voids = Voids.in(heights);
    boolean filled = new Voids(site, heights).fill(this, notices);
    Terrain terrain = check(() -> Terrain.of(grid.columns(), heights, fit.cells()));
    return new Reading(
        terrain.withStepMetres(stepMetres),
        filled,
        voids,
        site.aboveEllipsoid() ? HeightLabels.GEOID_METRES : 0);
  }

  private void warnOfLabels(List<Tile> used, Consumer<Notice> notices) {
    // A raster that goes round the Earth is two tiles.
    Set<Raster> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    used.stream()
        .map(Tile::raster)
        .filter(seen::add)
        .map(
            raster ->
                new HeightLabels(raster, givenUnit)
                    .warnings().stream().map(raster::warning).toList())
        .filter(warnings -> !warnings.isEmpty())
        .limit(MOST_WARNED_TILES)
        .forEach(warnings -> warnings.forEach(notices));
  }

  private static String unitNote(List<Tile> used) {
    double unit = used.get(0).scale().metresPerUnit().orElse(1);
    return unit == 1 ? "" : "; heights in units of " + Text.digits(unit, 4) + " m";
  }

  private CellMapFit fit(Grid grid, Footprint footprint, Consumer<Notice> notices) {
    CellMapFit fit = CellMapFit.of(placement, grid, footprint.box());
    double error = fit.errorCells() * Math.max(fit.widthMetres(), fit.depthMetres());
    String advice = "; narrow the site, or give a raster in a projected system that suits it";
    if (!(error <= MAX_ERROR_METRES)) {
      throw fault("its grid bends too much across the site to be placed within 5 m" + advice);
    }
    if (error > NOTABLE_ERROR_METRES) {
      notices.accept(
          warning(
              "its grid bends across the site, so the ground is misplaced by up to "
                  + Text.decimals(error, 1)
                  + " m"
                  + advice));
    }
    return fit;
  }
}
