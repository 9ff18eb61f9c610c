package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Overrides;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.airspace.DegreeBox;
import dev.skycell.sites.internal.airspace.Outline;
import dev.skycell.sites.internal.airspace.ZoneFile;
import dev.skycell.sites.internal.airspace.ZoneNotes;
import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.rasters.Grid;
import dev.skycell.sites.internal.rasters.Raster;
import dev.skycell.sites.internal.rasters.RasterFormats;
import dev.skycell.sites.internal.text.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds where a site is that has only zones, or only terrain, as some points to put a map round.
 */
record Landmarks(SiteReader reader, Overrides overrides) {
  /** A file may cover a country, so only its middle is shown: this far each way. */
  private static final double REACH_METRES = 10_000;

  private static final double DEGREE_METRES = 111_000;

  /** Returns the corners of the zones in the middle of all, or none if there are no zones. */
  List<Entry> ofZones() {
    List<Entry> corners = new ArrayList<>();
    for (Json zone : reader.statedZones()) {
      if (!zone.isText()) {
        Envelope box = new Envelope();
        zone.get("polygon").positions().forEach(pair -> box.expandToInclude(pair[0], pair[1]));
        corners.addAll(corners(zone, box, looksLikeDegrees(box) && box.getDiameter() < 2));
      }
    }
    for (Path path : reader.zoneFiles()) {
      ZoneFile.read(
          reader.input(path),
          overrides.encoding(),
          Optional.of(new DegreeBox(-180, 180, -90, 90)),
          zone -> {
            for (Outline outline : zone.drawing().outlines()) {
              DegreeBox sides = outline.box();
              Envelope box = new Envelope(sides.west(), sides.east(), sides.south(), sides.north());
              corners.addAll(corners(zone.place(), box, looksLikeDegrees(box)));
            }
          },
          notice -> {},
          new ZoneNotes());
    }
    if (corners.isEmpty()) {
      return corners;
    }
    corners.sort(Comparator.comparingDouble(Entry::east));
    Entry middle = corners.get(corners.size() / 2);
    double reach = REACH_METRES / (middle.inDegrees() ? DEGREE_METRES : 1);
    return corners.stream()
        .filter(
            corner ->
                Math.hypot(corner.east() - middle.east(), corner.north() - middle.north())
                    <= 2 * reach)
        .toList();
  }

  /** Returns the corners of the middle of the first raster, or none if there is no terrain. */
  List<Entry> ofTerrain(Optional<TerrainSetting> setting) {
    if (setting.isEmpty()) {
      return List.of();
    }
    Raster raster = RasterFormats.open(reader.input(setting.get().files().get(0))).get(0);
    Grid grid = raster.grid();
    Optional<Crs> crs =
        (raster.crs().code().isPresent() ? Optional.of(raster.crs().describe()) : overrides.crs())
            .map(name -> Crs.of(raster, name));
    // A projection turns the grid a little, so its rim is left out.
    Envelope box = grid.centres();
    double reach = REACH_METRES / (grid.looksLikeDegrees() ? DEGREE_METRES : 1);
    double cells = Math.min(reach, 500 * grid.depth());
    Envelope middle = new Envelope(box.centre());
    middle.expandBy(
        Math.min(cells, 0.45 * box.getWidth()), Math.min(cells, 0.45 * box.getHeight()));
    return corners(raster, middle, crs.isPresent() || grid.looksLikeDegrees()).stream()
        .map(
            corner -> {
              double[] own = {corner.east(), corner.north()};
              double[] at = crs.map(system -> system.convert(own)).orElse(own);
              return Entry.ofPoint(raster, corner.inDegrees(), at[0], at[1]);
            })
        .toList();
  }

  private static boolean looksLikeDegrees(Envelope box) {
    return new Envelope(-181, 361, -91, 91).covers(box);
  }

  private static List<Entry> corners(Place place, Envelope box, boolean inDegrees) {
    return List.of(
        Entry.ofPoint(place, inDegrees, box.getMinX(), box.getMinY()),
        Entry.ofPoint(place, inDegrees, box.getMaxX(), box.getMaxY()));
  }

  /** Returns the least rectangle that holds some positions, or else the plane's origin. */
  static Area around(List<Position> positions) {
    Envelope box = positions.isEmpty() ? new Envelope(0, 0, 0, 0) : new Envelope();
    positions.forEach(position -> box.expandToInclude(position.x(), position.y()));
    return new Area(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
  }
}
