package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.gis.crs.EpsgDefinitions;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A coordinate system as text, in a {@code .prj} file or in GDAL's XML: well-known text, an EPSG
 * code, or ArcInfo's older list of keywords.
 */
final class Prj {
  private static final Pattern SYSTEM =
      Pattern.compile("(PROJ|GEOG|GEOD)CR?S\\s*\\[\\s*\"([^\"]*)\"");
  private static final Pattern VERTICAL = Pattern.compile("VERT_?CR?S\\s*\\[");
  private static final Pattern UNIT = Pattern.compile("UNIT\\s*\\[\\s*\"([^\"]*)\"");
  private static final String NUMBER = "\"\\s*,\\s*(-?\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?)";
  private static final Pattern PARAMETER =
      Pattern.compile("PARAMETER\\s*\\[\\s*\"([^\"]*)" + NUMBER);
  private static final Pattern ANY_UNIT = Pattern.compile("UNIT\\s*\\[\\s*\"[^\"]*" + NUMBER);
  private static final Pattern LENGTH_UNIT =
      Pattern.compile("(?i)UNIT\\s*\\[\\s*\"[^\"]*(?:met(?:re|er)|f(?:oo|ee)t)[^\"]*" + NUMBER);
  private static final Pattern RADIUS =
      Pattern.compile("(?:SPHEROID|ELLIPSOID)\\s*\\[\\s*\"[^\"]*" + NUMBER);
  private static final Pattern MERIDIAN = Pattern.compile("PRIMEM\\s*\\[\\s*\"[^\"]*" + NUMBER);
  private static final Pattern AXIS = Pattern.compile("AXIS\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*(\\w+)");
  private static final Pattern CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?]");
  private static final Pattern CODES =
      Pattern.compile("(?i)(?:urn:ogc:def:crs:)?EPSG::?(\\d{4,6})(?:\\+(\\d{4,6}))?");

  /** A local system, or ArcGIS's mark for an unknown one. */
  private static final Pattern NO_SYSTEM = Pattern.compile("(?s)|(LOCAL_CS|ENGCRS|\\{B286C06B).*");

  private final Place place;
  private final String text;

  Prj(Place place, String text) {
    this.place = place;
    this.text = text.strip();
  }

  /** Returns the horizontal and vertical systems that it states. */
  RasterHeader header() {
    Matcher codes = CODES.matcher(text);
    if (codes.matches()) {
      int code = Integer.parseInt(codes.group(1));
      Vertical vertical =
          codes.group(2) == null
              ? Vertical.ofCode(code).orElse(Vertical.UNSTATED)
              : Vertical.ofCode(Integer.parseInt(codes.group(2)))
                  .orElse(Vertical.unusable("its vertical system, " + text + ", is not known"));
      return new RasterHeader(EpsgSystems.crs(code), vertical);
    }
    Matcher system = SYSTEM.matcher(text);
    if (system.find()) {
      return new RasterHeader(crs(system), vertical());
    }
    if (NO_SYSTEM.matcher(text).matches() || VERTICAL.matcher(text).lookingAt()) {
      return new RasterHeader(RasterCrs.UNSTATED, vertical());
    }
    if (text.matches("\\+proj=l(onglat|atlong) \\+datum=WGS84( \\+no_defs| \\+type=crs)*")) {
      return new RasterHeader(RasterCrs.WGS84, Vertical.UNSTATED);
    }
    ArcInfoPrj keywords = new ArcInfoPrj(text);
    if (!keywords.isOne()) {
      throw place.fault(
          "Skycell cannot read the coordinate system "
              + Text.quote(text)
              + "; write it as well-known text, or as a code such as EPSG:32632");
    }
    return new RasterHeader(keywords.crs(), keywords.vertical());
  }

  private RasterCrs crs(Matcher system) {
    String body = bracket(system.start());
    if (!system.group(1).equals("PROJ")) {
      return RasterCrs.geographic(geographicCode(system.group(2), body));
    }
    // People edit a system, and keep its name or its code.
    OptionalInt code = ownCode(body);
    code =
        code.isPresent()
            ? code.stream().filter(own -> EpsgSystems.hasParameters(own, numbers(body))).findFirst()
            : EpsgDefinitions.codeNamed(system.group(2)).stream()
                .filter(named -> EpsgSystems.agrees(named, numbers(body)))
                .findFirst();
    boolean inFeet =
        UNIT.matcher(body).results().anyMatch(unit -> unit.group(1).matches("(?i).*f(oo|ee)t.*"));
    return new RasterCrs(
        RasterCrs.Kind.PROJECTED,
        code.stream().filter(own -> hasRadiusOf(own, body)).findFirst(),
        inFeet);
  }

  private static OptionalInt geographicCode(String name, String body) {
    OptionalInt code = ownCode(body);
    if (code.isEmpty()) {
      boolean wgs84 =
          name.matches("(?i)(GCS_)?WGS[ _]?(19)?84")
              || body.matches("(?s)[^\\[]*\\[\"[^\"]*\",\\s*DATUM\\[\"(D_)?WGS_1984\".*");
      code = wgs84 ? OptionalInt.of(RasterCrs.WGS84_CODE) : EpsgDefinitions.codeNamed(name);
    }
    boolean usualAngles =
        first(MERIDIAN, body).orElse(0) == 0
            && !body.matches("(?is).*UNIT\\[\"(grad|radian|[^\"]*second).*");
    return code.stream()
        .map(own -> own == RasterCrs.WGS84_3D_CODE ? RasterCrs.WGS84_CODE : own)
        .filter(own -> hasRadiusOf(own, body) && (usualAngles || own != RasterCrs.WGS84_CODE))
        .findFirst();
  }

  private static boolean hasRadiusOf(int code, String body) {
    return first(RADIUS, body).stream().allMatch(metres -> EpsgSystems.hasRadius(code, metres));
  }

  /**
   * Returns whether some text spells out a code's system. Its datum is not compared, so it must be
   * on the modern ellipsoid, where datums differ by a few metres at most.
   */
  static boolean repeats(String text, int code) {
    String plain = text.replace("&quot;", "\"");
    return first(RADIUS, plain).orElse(0) == EpsgSystems.MODERN_RADIUS_METRES
        && hasRadiusOf(code, plain)
        && EpsgSystems.hasParameters(code, numbers(VERTICAL.split(plain, 2)[0]));
  }

  private static Map<String, Double> numbers(String body) {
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
    return stated;
  }

  private static OptionalDouble first(Pattern number, String text) {
    return number
        .matcher(text)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .findFirst();
  }

  /** Returns the text from a place to where the bracket closes that opens first after it. */
  private String bracket(int start) {
    int depth = 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) == '[') {
        depth++;
      } else if (text.charAt(i) == ']' && --depth == 0) {
        return text.substring(start, i);
      }
    }
    return text.substring(start);
  }

  /** The system's own code comes last. Earlier ones are its datum's and its units'. */
  private static OptionalInt ownCode(String body) {
    return CODE.matcher(body)
        .results()
        .filter(code -> body.substring(code.end()).isBlank())
        .mapToInt(code -> Integer.parseInt(code.group(1)))
        .findFirst();
  }

  /** Returns whether its first axis is east and its second north, or the reverse, if either. */
  Optional<Boolean> eastingFirst() {
    List<String> axes = directions(text).stream().limit(2).toList();
    boolean eastFirst = axes.equals(List.of("east", "north"));
    // An old form of the text lists the axes of the geographic base as well.
    boolean clear = directions(text).size() < 4;
    return clear && (eastFirst || axes.equals(List.of("north", "east")))
        ? Optional.of(eastFirst)
        : Optional.empty();
  }

  private static List<String> directions(String body) {
    return AXIS.matcher(body)
        .results()
        .map(axis -> axis.group(1).toLowerCase(Locale.ROOT))
        .toList();
  }

  private Vertical vertical() {
    Matcher start = VERTICAL.matcher(text);
    if (!start.find()) {
      // Without a vertical system, a third axis is the height above the ellipsoid.
      return AXIS.matcher(text)
          .results()
          .filter(axis -> axis.group(1).equalsIgnoreCase("up"))
          .map(
              axis -> Vertical.of(Vertical.Datum.ELLIPSOID, first(ANY_UNIT, bracket(axis.start()))))
          .findFirst()
          .orElse(Vertical.UNSTATED);
    }
    String body = bracket(start.start());
    Map<String, Double> numbers = numbers(body);
    if (directions(body).contains("down") || numbers.getOrDefault("direction", 1.0) < 0) {
      return Vertical.DEPTH;
    }
    if (numbers.getOrDefault("vertical_shift", 0.0) != 0) {
      return Vertical.unusable("its vertical system has a Vertical_Shift");
    }
    // ESRI gives such a system a geodetic datum, with its spheroid, and OGC the type 2002.
    boolean ellipsoidal =
        RADIUS.matcher(body).find()
            || body.matches("(?s).*\",\\s*2002\\b.*")
            || Vertical.namesEllipsoid(body.replaceFirst("(?s)USAGE\\[.*", ""));
    return Vertical.of(
        ellipsoidal ? Vertical.Datum.ELLIPSOID : Vertical.Datum.SEA, first(ANY_UNIT, body));
  }
}
