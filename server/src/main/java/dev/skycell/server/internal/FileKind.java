package dev.skycell.server.internal;

import dev.skycell.sites.internal.project.Companions;
import dev.skycell.sites.internal.project.ProjectFile;
import dev.skycell.sites.internal.rasters.PopulationRaster;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an uploaded file seems to be. It is only a guess, which the app lets its user change. */
enum FileKind {
  PEOPLE("people|users?|crowd|pop(?!up)|ppp|census|persons|residents|shelters?", ""),
  TOWERS(
      "towers?|stations?|masts?|cells?|antenna|bts",
      "bandwidth|tower|\\bmcc\\b|\\bdbm\\b|_dbm|antenna|\"mast\""),
  BASES("bases?(?![a-z]|.?station)|launch|pads?|take.?off", ""),
  ZONES(
      "zones?|no.?fly|airspace|nfz|restrict|geofence|openair|ed.?(269|318)",
      "upperlimit|ceiling|(?m:^AC\\s)"),
  TERRAIN("", ""),
  PROJECT("", ""),
  SCENARIO("", "\"tiersMbps\""),
  SIDECAR("", ""),
  UNKNOWN("", "");

  private static final int SNIFFED_BYTES = 1 << 16;

  // How a Shapefile starts, where it says what its shapes are, and the last digit for polygons.
  private static final String SHAPEFILE = "\0\0\47\12";
  private static final int SHAPE_TYPE = 32;
  private static final int POLYGONS = 5;

  /** What starts a word of such a file's name. */
  private final String inName;

  /** What is found near its start. */
  private final String inText;

  FileKind(String inName, String inText) {
    this.inName = inName;
    this.inText = inText;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static FileKind of(Path file, FlatFolder folder) {
    String name = String.valueOf(file.getFileName());
    if (Companions.isSidecar(name)) {
      return SIDECAR;
    }
    if (ProjectFile.isOne(file)) {
      return PROJECT;
    }
    try (Scratch scratch = new Scratch(folder)) {
      InputFile input = new InputFile(file, scratch);
      if (PopulationRaster.isOne(input) || OutputFile.extension(file).equals("xyz")) {
        return PEOPLE.isNamed(name) || has(name, "worldpop") ? PEOPLE : TERRAIN;
      }
      return ofList(name, input.start(SNIFFED_BYTES));
    } catch (IOException | IllegalArgumentException e) {
      // Reading it for a purpose says what is wrong.
      return UNKNOWN;
    }
  }

  private static FileKind ofList(String name, String start) {
    if (has(start, SCENARIO.inText + "|\\A\\W*\\{(?s:.*)\"(users|stations|noFly)\"\\s*:")
        && !has(start, "\"features\"")) {
      return SCENARIO;
    }
    return Stream.of(BASES, TOWERS, ZONES, PEOPLE)
        .filter(kind -> kind.isNamed(name))
        .findFirst()
        .or(() -> Stream.of(ZONES, TOWERS).filter(kind -> has(start, kind.inText)).findFirst())
        .orElseGet(
            () -> {
              if (start.startsWith(SHAPEFILE) && start.length() > SHAPE_TYPE) {
                return start.charAt(SHAPE_TYPE) % 10 == POLYGONS ? ZONES : PEOPLE;
              }
              if (has(start, "\\bpolygon\\b|multipolygon")) {
                return has(start, "\"(pop\\w*|count|people)\"|\\A[^\n{<]*[,;\t]") ? PEOPLE : ZONES;
              }
              return has(start, "\\A[^\n]*[,;\t]|\\bpoint\\b|<wpt") || has(name, "\\.xlsx$")
                  ? PEOPLE
                  : UNKNOWN;
            });
  }

  private boolean isNamed(String name) {
    return has(name, "(?<![a-z])(" + inName + ")");
  }

  private static boolean has(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text).find();
  }
}
