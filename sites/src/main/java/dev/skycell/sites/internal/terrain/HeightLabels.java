package dev.skycell.sites.internal.terrain;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.rasters.Advice;
import dev.skycell.sites.internal.rasters.HeightScale;
import dev.skycell.sites.internal.rasters.Raster;
import dev.skycell.sites.internal.rasters.RasterBand;
import dev.skycell.sites.internal.rasters.RasterCrs;
import dev.skycell.sites.internal.rasters.RasterFile;
import dev.skycell.sites.internal.rasters.Vertical;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Judges what a raster says of its values, before any is read: are they heights above the sea? */
public final class HeightLabels {
  /** The EGM96 geoid is nowhere further from the ellipsoid than this, south of India. */
  static final double GEOID_METRES = 107;

  /** The words by which WorldPop, GHSL, GPW, LandScan and HRSL name their files. */
  private static final Pattern PEOPLE =
      Pattern.compile(
          "(?is)(.*[^a-z])?(pop|ppp|population|worldpop|gpw|landscan|hrsl|people|persons)([^a-z].*)?");

  private static final Pattern GROUND =
      Pattern.compile("(?is).*(dem|dtm|dsm|elev|height|terrain|srtm|ground).*");

  private final Raster raster;
  private final RasterBand band;
  private final HeightScale scale;
  private final OptionalDouble givenUnit;

  /** Takes the unit that the user gave for heights that declare none. */
  HeightLabels(Raster raster, OptionalDouble givenUnit) {
    this.raster = raster;
    this.givenUnit = givenUnit;
    band = raster.header().band();
    scale = raster.scale().orUnit(givenUnit);
  }

  /** Returns how its values become heights, or refuses a raster that says they are none. */
  HeightScale scale() {
    RasterFile file = raster.file();
    String fix = "; give an elevation raster, of heights above the sea in m or ft";
    if (!band.unit().isEmpty() && HeightScale.unit(band.unit()).isEmpty()) {
      throw file.fault(
          "its values are in " + Text.quote(band.unit()) + ", which is not a known length" + fix);
    }
    if (raster.header().vertical().obstacle().isPresent()) {
      throw file.fault(raster.header().vertical().obstacle().get() + fix);
    }
    if (band.items().getOrDefault("positive", "").equalsIgnoreCase("down")) {
      throw file.fault("its metadata has positive=down, so its values are depths" + fix);
    }
    if (scale.scale() == 0 || !Double.isFinite(scale.scale() + scale.offset())) {
      throw file.fault("its scale or its offset is impossible; export it again");
    }
    if (band.type() == RasterBand.Type.BYTE
        && scale.scale() == 1
        && scale.metresPerUnit().isEmpty()) {
      throw file.fault(
          "its values are single bytes, so it is a picture such as a hillshade, not elevation; download the elevation model (DEM) that it shows, or if they are heights, add "
              + Setting.TERRAIN_UNIT.mention("m"));
    }
    return scale;
  }

  /** Returns the text of each warning that it deserves. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>(raster.doubts());
    if (HeightScale.differ(givenUnit, scale.metresPerUnit())) {
      warnings.add(
          "it declares heights in units of "
              + Text.digits(scale.metresPerUnit().orElseThrow(), 4)
              + " m, so the unit that was given is not used for it; if the file is wrong, correct it in a GIS");
    } else if (givenUnit.isEmpty() && mayHaveBeenShifted()) {
      warnings.add(
          "its band's unit, "
              + Text.quote(band.unit())
              + ", is left from a vertical system that it no longer has. If it was made by gdalwarp without -novshift, its heights were changed and are misread; give the original, or if a height that you know is right, add "
              + Setting.TERRAIN_UNIT.mention(
                  HeightScale.name(scale.metresPerUnit().orElseThrow()).orElseThrow()));
    }
    band.items().entrySet().stream()
        .filter(this::contradicts)
        .map(
            item ->
                "its metadata has "
                    + Text.quote(item.getKey() + "=" + item.getValue())
                    + ", which is not applied, as it is not in GDAL; check a height that you know")
        .forEach(warnings::add);
    if (scale.metresPerUnit().isEmpty() && isNamedForPeople()) {
      warnings.add(
          "its name or its metadata speaks of population, not of ground; give an elevation raster, or if these are heights, add "
              + Setting.TERRAIN_UNIT.mention("m"));
    }
    if (raster.header().aboveEllipsoid()) {
      warnings.add(ellipsoidWarning());
    }
    return warnings;
  }

  /**
   * A band gets these spellings of its unit from its vertical system. gdalwarp copies them, even as
   * it converts the heights to metres above the ellipsoid and drops that system. Good files have
   * "metre" too, so that counts only with the system and void value that Skycell 1.1.0 advised.
   */
  private boolean mayHaveBeenShifted() {
    Vertical vertical = raster.header().vertical();
    if (band.unit().equals("metre")) {
      return vertical.equals(Vertical.UNSTATED)
          && raster.crs().equals(RasterCrs.WGS84)
          && scale.noData() == -9999;
    }
    return band.unit().matches("foot|US survey foot")
        && (vertical.equals(Vertical.UNSTATED)
            ? raster.crs().kind() != RasterCrs.Kind.UNSTATED && !raster.crs().inFeet()
            : HeightScale.differ(vertical.metresPerUnit(), scale.metresPerUnit()));
  }

  /** Free metadata moves nothing in GDAL, but other programs follow these names. */
  private boolean contradicts(Map.Entry<String, String> item) {
    String text = item.getValue();
    boolean isNumber = text.matches("-?\\d*\\.?\\d+([eE][-+]?\\d+)?");
    return switch (item.getKey()) {
      case "scale", "scale_factor" -> isNumber && !isClose(text, scale.scale());
      case "offset", "add_offset" -> isNumber && !isClose(text, scale.offset());
      case "unit", "units", "unittype", "zunits", "vertical_unit", "vertical_units" ->
          HeightScale.differ(
              HeightScale.unit(text), scale.orUnit(OptionalDouble.of(1)).metresPerUnit());
      default -> false;
    };
  }

  private static boolean isClose(String number, double value) {
    return Math.abs(Double.parseDouble(number) - value) <= 1e-5 * Math.abs(value);
  }

  private boolean isNamedForPeople() {
    return Stream.concat(
            Stream.of(raster.file().name()),
            Stream.of("description", "long_name", "units")
                .map(key -> band.items().getOrDefault(key, "")))
        .anyMatch(text -> PEOPLE.matcher(text).matches() && !GROUND.matcher(text).matches());
  }

  private String ellipsoidWarning() {
    boolean plainMetres =
        scale.scale() == 1 && scale.offset() == 0 && scale.metresPerUnit().orElse(1) == 1;
    boolean inWgs84 = raster.crs().equals(RasterCrs.WGS84);
    return "its heights are above the ellipsoid, so each height above the sea in the plan may be off by up to 107 m, and zones' limits above the sea are lowered by that much; give heights above the sea"
        + (plainMetres && inWgs84 ? ", or convert these " + Advice.toGeoid(raster) : "");
  }
}
