package dev.skycell.sites.internal.gis.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Proj4J's definitions of the EPSG codes, corrected, and the codes that it still gets wrong. */
public final class EpsgDefinitions {
  private static final String DEFINITIONS = resource("/proj4/nad/epsg");
  private static final Pattern NAMED = Pattern.compile("# (.*)\\n<(\\d+)> \\+proj=(?!geocent)");
  private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9+]");
  private static final Pattern SHIFT = Pattern.compile("\\+towgs84=|\\+datum=(?!NAD27)");
  private static final Pattern MERCATOR = Pattern.compile("\\+proj=merc .*\\+lat_ts=(\\S+).*");

  /**
   * The squared eccentricity of WGS 84, which other ellipsoids match closely enough for a scale.
   */
  private static final double E2 = 0.00669438;

  /** Proj4J shifts S-JTSK by three parameters, which are up to 15 m from the usual seven. */
  private static final String COARSE_CZECH_SHIFT = "+towgs84=589,76,480,0,0,0,0";

  private static final String CZECH_SHIFT = "+towgs84=570.8,85.7,462.8,4.998,1.587,5.261,3.56";

  private static final List<String> REFUSALS =
      resource("refused-epsg.txt").lines().filter(line -> !line.startsWith("#")).toList();

  private EpsgDefinitions() {}

  /** Returns a code's definition as Proj4J has it. */
  public static Optional<String> published(int code) {
    String key = "\n<" + code + ">";
    int start = DEFINITIONS.indexOf(key);
    return start < 0
        ? Optional.empty()
        : Optional.of(
            DEFINITIONS.substring(start + key.length(), DEFINITIONS.indexOf("<>", start)).strip());
  }

  public static Optional<String> find(int code) {
    return published(code).map(EpsgDefinitions::corrected);
  }

  private static String corrected(String published) {
    String definition = published.replace(COARSE_CZECH_SHIFT, CZECH_SHIFT);
    Matcher mercator = MERCATOR.matcher(definition);
    if (!mercator.matches() || Double.parseDouble(mercator.group(1)) == 0) {
      return definition;
    }
    // Proj4J's Mercator ignores the latitude of true scale, but takes the scale that it implies.
    double lat = Math.toRadians(Double.parseDouble(mercator.group(1)));
    double scale = Math.cos(lat) / Math.sqrt(1 - E2 * Math.sin(lat) * Math.sin(lat));
    return definition + " +k_0=" + scale;
  }

  /** Returns the name of a known code, which is in a comment on the line before it. */
  static String name(int code) {
    int end = DEFINITIONS.indexOf("\n<" + code + ">");
    return DEFINITIONS.substring(DEFINITIONS.lastIndexOf("# ", end) + 2, end);
  }

  /** Returns whether Proj4J can shift a known code's datum. It lacks the grids that NAD27 needs. */
  static boolean hasShift(int code) {
    return SHIFT.matcher(find(code).orElseThrow()).find();
  }

  /** Finds a system by its name, or by the part after its datum where only one system has that. */
  public static OptionalInt codeNamed(String name) {
    String wanted =
        plain(name)
            .replaceFirst("^gcs", "")
            .replaceFirst("^northamerican", "nad")
            .replaceFirst("^(wgs|nad|etrs|rgf|gda)19", "$1")
            .replaceFirst("^etrs89laea$", "etrs89laeaeurope")
            .replace("contiguoususaalbers", "conusalbers")
            .replace("degreegausszone", "degreegausskrugerzone")
            .replaceFirst("newzealandtransversemercator$", "newzealandtransversemercator2000")
            .replace("webmercatorauxiliarysphere", "pseudomercator");
    List<MatchResult> systems = NAMED.matcher(DEFINITIONS).results().toList();
    for (boolean whole : new boolean[] {true, false}) {
      int[] codes =
          systems.stream()
              .filter(
                  system ->
                      wanted.equals(
                          plain(
                              system
                                  .group(1)
                                  .substring(whole ? 0 : system.group(1).indexOf('/') + 1))))
              .mapToInt(system -> Integer.parseInt(system.group(2)))
              .toArray();
      if (codes.length == 1) {
        return OptionalInt.of(codes[0]);
      }
    }
    return OptionalInt.empty();
  }

  private static String plain(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Returns whether a code is wrong everywhere, or has no place on a map. */
  static boolean isRefused(int code, String definition) {
    return definition.contains("+proj=geocent")
        || listing(code).anyMatch(line -> !line.contains(" in "));
  }

  /** Returns where a code that is right elsewhere is wrong. */
  static List<Envelope> refusedRegions(int code) {
    return listing(code)
        .map(line -> line.substring(line.indexOf(" in ") + " in ".length()).split(" ", -1))
        .map(words -> Stream.of(words).mapToDouble(Double::parseDouble).toArray())
        .map(sides -> new Envelope(sides[0], sides[2], sides[1], sides[3]))
        .toList();
  }

  private static Stream<String> listing(int code) {
    return REFUSALS.stream().filter(line -> (" " + line + " ").contains(" " + code + " "));
  }

  private static String resource(String name) {
    try (InputStream in = EpsgDefinitions.class.getResourceAsStream(name)) {
      return new String(
          Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
