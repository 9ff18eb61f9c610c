package dev.skycell.formats.internal.raster;

import dev.skycell.formats.internal.geojson.Crs;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code .prj} file: well-known text, or ArcInfo's older list of keywords. */
final class Prj {
  private static final Pattern SYSTEM = Pattern.compile("(PROJ|GEOG)CR?S\\s*\\[\\s*\"([^\"]*)\"");
  private static final Pattern VERTICAL = Pattern.compile("VERT_?CR?S\\s*\\[");
  private static final Pattern UNIT = Pattern.compile("UNIT\\s*\\[\\s*\"([^\"]*)\"");
  private static final String NUMBER = "\"\\s*,\\s*(-?\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?)";
  private static final Pattern PARAMETER =
      Pattern.compile("PARAMETER\\s*\\[\\s*\"([^\"]*)" + NUMBER);
  private static final Pattern LENGTH_UNIT =
      Pattern.compile("(?i)UNIT\\s*\\[\\s*\"[^\"]*(?:met(?:re|er)|f(?:oo|ee)t)[^\"]*" + NUMBER);
  private static final Pattern CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?]");

  private final String text;

  Prj(String text) {
    this.text = text;
  }

  RasterCrs crs() {
    Matcher system = SYSTEM.matcher(text);
    if (!system.find()) {
      return fromKeywords();
    }
    String body = text.substring(system.start(), end(system.start()));
    OptionalInt code = ownCode(body);
    if (code.isEmpty()) {
      code =
          system.group(2).matches("(?i)(GCS_)?WGS[ _]?(19)?84")
              ? OptionalInt.of(RasterCrs.WGS84_CODE)
              : Crs.codeNamed(system.group(2)).stream()
                  .filter(named -> hasNumbersOf(named, body))
                  .findFirst();
    }
    if (system.group(1).equals("GEOG")) {
      return RasterCrs.geographic(code);
    }
    boolean inFeet =
        UNIT.matcher(body).results().anyMatch(unit -> unit.group(1).matches("(?i).*f(oo|ee)t.*"));
    return new RasterCrs(RasterCrs.Kind.PROJECTED, code, inFeet);
  }

  /** People edit a system and keep its name. */
  private static boolean hasNumbersOf(int code, String body) {
    Map<String, Double> stated = new HashMap<>();
    PARAMETER
        .matcher(body)
        .results()
        .forEach(
            found ->
                stated.put(
                    found.group(1).toLowerCase(Locale.ROOT).replace(' ', '_'),
                    Double.parseDouble(found.group(2))));
    LENGTH_UNIT
        .matcher(body)
        .results()
        .forEach(found -> stated.put("unit", Double.parseDouble(found.group(1))));
    return Crs.agrees(code, stated);
  }

  /** Returns where the bracket closes that opens first after a place. */
  private int end(int start) {
    int depth = 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) == '[') {
        depth++;
      } else if (text.charAt(i) == ']' && --depth == 0) {
        return i;
      }
    }
    return text.length();
  }

  /** The system's own code comes last. Earlier ones are its datum's and its units'. */
  private static OptionalInt ownCode(String body) {
    return CODE.matcher(body)
        .results()
        .filter(code -> body.substring(code.end()).isBlank())
        .mapToInt(code -> Integer.parseInt(code.group(1)))
        .findFirst();
  }

  private RasterCrs fromKeywords() {
    String projection = keyword("Projection");
    String datum = keyword("Datum");
    if (projection.isEmpty()) {
      return RasterCrs.UNSTATED;
    }
    if (projection.equalsIgnoreCase("GEOGRAPHIC")) {
      return RasterCrs.geographic(Crs.codeNamed(datum));
    }
    boolean inFeet = keyword("Units").equalsIgnoreCase("FEET");
    String zone = keyword("Zone");
    boolean south = zone.startsWith("-") || keyword("Yshift").startsWith("10000000");
    OptionalInt code =
        projection.equalsIgnoreCase("UTM") && !inFeet
            ? Crs.codeNamed(datum + " UTM zone " + zone + (south ? "S" : "N"))
            : OptionalInt.empty();
    return new RasterCrs(RasterCrs.Kind.PROJECTED, code, inFeet);
  }

  private String keyword(String name) {
    Matcher line = Pattern.compile("(?im)^\\W*" + name + "[ \\t]+(\\S+)").matcher(text);
    return line.find() ? line.group(1) : "";
  }

  /** Returns the unit of the heights, in metres, if it is stated. */
  OptionalDouble heightUnit() {
    Matcher vertical = VERTICAL.matcher(text);
    Matcher unit = UNIT.matcher(text);
    return HeightScale.unit(
        vertical.find() && unit.find(vertical.end()) ? unit.group(1) : keyword("Zunits"));
  }
}
