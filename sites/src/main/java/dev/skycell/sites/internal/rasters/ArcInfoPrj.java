package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.gis.crs.EpsgDefinitions;
import dev.skycell.sites.internal.text.Text;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The older form of a {@code .prj} file: ArcInfo's keywords, one on each line. */
record ArcInfoPrj(String text) {
  private static final String ZERO = "(-?0*\\.?0*)";

  /** Returns whether the text is in this form. */
  boolean isOne() {
    return !(keyword("Projection") + keyword("Zunits")).isEmpty();
  }

  /** Returns the system. It has a code only if no unit or shift sets it apart from that code's. */
  RasterCrs crs() {
    String projection = keyword("Projection");
    String datum = keyword("Datum");
    String units = keyword("Units");
    if (projection.isEmpty()) {
      return RasterCrs.UNSTATED;
    }
    String north = keyword("Yshift");
    boolean unmovedEast = keyword("Xshift").matches(ZERO);
    if (projection.equalsIgnoreCase("GEOGRAPHIC")) {
      boolean plain = unmovedEast && north.matches(ZERO) && units.matches("(?i)DD|");
      return RasterCrs.geographic(plain ? EpsgDefinitions.codeNamed(datum) : OptionalInt.empty());
    }
    String zone = keyword("Zone");
    boolean falseNorthing = north.matches("10000000(\\.0*)?");
    boolean plain =
        unmovedEast && (falseNorthing || north.matches(ZERO)) && units.matches("(?i)METERS|");
    boolean south = zone.startsWith("-") || falseNorthing;
    OptionalInt code =
        projection.equalsIgnoreCase("UTM") && plain
            ? EpsgDefinitions.codeNamed(datum + " UTM zone " + zone + (south ? "S" : "N"))
            : OptionalInt.empty();
    return new RasterCrs(RasterCrs.Kind.PROJECTED, code, units.equalsIgnoreCase("FEET"));
  }

  /** Zunits is a unit's name, or how many of the unit make a metre. */
  Vertical vertical() {
    String name = keyword("Zunits");
    if (name.matches("(?i)NO|")) {
      return Vertical.UNSTATED;
    }
    OptionalDouble unit =
        name.matches("[1-9]\\d*(\\.\\d*)?")
            ? OptionalDouble.of(1 / Double.parseDouble(name))
            : HeightScale.unit(name);
    return unit.isPresent()
        ? Vertical.of(Vertical.Datum.UNSTATED, unit)
        : Vertical.unusable("its Zunits, " + Text.quote(name) + ", is not a known length");
  }

  private String keyword(String name) {
    Matcher line = Pattern.compile("(?im)^\\W*" + name + "[ \\t]+(\\S+)").matcher(text);
    return line.find() ? line.group(1) : "";
  }
}
