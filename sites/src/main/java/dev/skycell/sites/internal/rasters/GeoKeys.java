package dev.skycell.sites.internal.rasters;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.text.Place;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** A GeoTIFF's keys, which say what its coordinates and heights mean. */
final class GeoKeys {
  static final int DIRECTORY_TAG = 34_735;
  static final int NUMBERS_TAG = 34_736;
  static final int TEXT_TAG = 34_737;

  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int CITATION = 1026;
  private static final int GEOGRAPHIC_CRS = 2048;
  private static final int DATUM = 2050;
  private static final int PRIME_MERIDIAN = 2051;
  private static final int ANGULAR_UNIT = 2054;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int MERIDIAN_LONGITUDE = 2061;
  private static final int TO_WGS84 = 2062;
  private static final int OLD_GDAL_UNIT_MARK = 3059;
  private static final int PROJECTED_CRS = 3072;
  private static final int PROJECTED_CITATION = 3073;
  private static final int PROJECTION = 3074;
  private static final int LINEAR_UNIT = 3076;
  private static final int LINEAR_UNIT_SIZE = 3077;
  private static final int LAST_PARAMETER = 3096;
  private static final int VERTICAL_CRS = 4096;
  private static final int VERTICAL_CITATION = 4097;
  private static final int VERTICAL_DATUM = 4098;
  private static final int VERTICAL_UNIT = 4099;
  private static final int COORDINATE_EPOCH = 5120;

  private static final int MODEL_PROJECTED = 1;
  private static final int MODEL_GEOGRAPHIC = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32_767;
  private static final int WGS84_DATUM = 6326;
  private static final int GREENWICH = 8901;
  private static final Set<Integer> DEGREES = Set.of(9102, 9122);

  /** EPSG numbers its older datums this much above their geographic systems. */
  private static final int DATUM_ABOVE_SYSTEM = 2000;

  private static final Map<Integer, Double> UNITS =
      Map.of(9001, 1.0, 9002, HeightScale.FOOT, 9003, HeightScale.US_FOOT, 1033, 0.01, 1025, 0.001);

  /** The keys of a projection's parameters, and their names in well-known text. */
  private static final Map<Integer, String> PARAMETERS =
      Map.of(
          3080, "central_meridian",
          3081, "latitude_of_origin",
          3082, "false_easting",
          3083, "false_northing",
          3084, "central_meridian",
          3085, "latitude_of_origin",
          3086, "false_easting",
          3087, "false_northing",
          3088, "central_meridian",
          3092, "scale_factor");

  private final Place file;
  private final boolean firstVersion;
  private final Map<Integer, Integer> codes = new HashMap<>();
  private final Map<Integer, Double> numbers = new HashMap<>();
  private final Map<Integer, String> texts = new HashMap<>();

  GeoKeys(Place file, TiffTags tags) throws IOException {
    this.file = file;
    double[] directory = tags.numbers(DIRECTORY_TAG);
    double[] values = tags.numbers(NUMBERS_TAG);
    String text = tags.text(TEXT_TAG).orElse("");
    firstVersion = directory.length > 2 && directory[2] == 0;
    // After a header come fours: the key, the tag that holds its value or 0, a count, the value.
    int end = directory.length < 4 ? 0 : (int) Math.min(directory.length, 4 * (directory[3] + 1));
    for (int i = 4; i + 3 < end; i += 4) {
      int key = (int) directory[i];
      int holder = (int) directory[i + 1];
      int at = Math.max(0, (int) directory[i + 3]);
      if (!isKnown(key)) {
        throw unread("the GeoKey " + key);
      } else if (holder == 0) {
        codes.put(key, at);
      } else if (holder == DIRECTORY_TAG && at < directory.length) {
        codes.put(key, (int) directory[at]);
      } else if (holder == NUMBERS_TAG && at < values.length) {
        numbers.put(key, values[at]);
      } else if (holder == TEXT_TAG) {
        int start = Math.min(at, text.length());
        int length = (int) Math.min(text.length() - start, Math.max(0, directory[i + 2]));
        texts.put(key, text.substring(start, start + length));
      } else {
        throw file.fault("its GeoKey " + key + " has no value; download or export it again");
      }
    }
    if (get(RASTER_TYPE) > PIXEL_IS_POINT) {
      throw unread("the raster type " + get(RASTER_TYPE) + " (GTRasterTypeGeoKey)");
    }
    if (get(MODEL_TYPE) > MODEL_GEOGRAPHIC && get(MODEL_TYPE) != USER_DEFINED) {
      throw unread("the model type " + get(MODEL_TYPE) + " (GTModelTypeGeoKey)");
    }
  }

  /** These are all the keys of GeoTIFF 1.1 and of GDAL, and the 0 with which some writers pad. */
  private static boolean isKnown(int key) {
    return (key >= MODEL_TYPE && key <= CITATION)
        || (key >= GEOGRAPHIC_CRS && key <= TO_WGS84)
        || (key >= PROJECTED_CRS && key <= LAST_PARAMETER)
        || (key >= VERTICAL_CRS && key <= VERTICAL_UNIT)
        || Set.of(0, OLD_GDAL_UNIT_MARK, COORDINATE_EPOCH).contains(key);
  }

  private InputException unread(String what) {
    return file.fault(
        "it has "
            + what
            + ", which Skycell does not read, and which could move its values; export it from your GIS as a plain GeoTIFF");
  }

  private int get(int key) {
    return codes.getOrDefault(key, 0);
  }

  private OptionalInt code(int key) {
    return get(key) > 0 && get(key) < USER_DEFINED ? OptionalInt.of(get(key)) : OptionalInt.empty();
  }

  /** Returns whether whole raster coordinates are cells' centres, and not their corners. */
  boolean pixelIsPoint() {
    return get(RASTER_TYPE) == PIXEL_IS_POINT;
  }

  /** Returns whether these are the keys of GeoTIFF 1.0. */
  boolean isFirstVersion() {
    return firstVersion;
  }

  /** Returns the system. A code that other keys redefine, as GDAL lets them, is not its code. */
  RasterCrs crs() {
    int model = get(MODEL_TYPE);
    Optional<RasterHeader> esri = esriText();
    if (model != MODEL_GEOGRAPHIC && code(PROJECTED_CRS).isEmpty() && esri.isPresent()) {
      return esri.get().crs();
    }
    if (model == MODEL_PROJECTED || (model != MODEL_GEOGRAPHIC && get(PROJECTED_CRS) != 0)) {
      double unit = UNITS.getOrDefault(get(LINEAR_UNIT), 1.0);
      return new RasterCrs(
          RasterCrs.Kind.PROJECTED,
          code(PROJECTED_CRS).stream()
              .filter(this::keepsProjection)
              .filter(this::keepsDatum)
              .findFirst(),
          unit == HeightScale.FOOT || unit == HeightScale.US_FOOT);
    }
    if (model != MODEL_GEOGRAPHIC && get(GEOGRAPHIC_CRS) == 0) {
      return RasterCrs.UNSTATED;
    }
    boolean usualAngles =
        code(PRIME_MERIDIAN).orElse(GREENWICH) == GREENWICH
            && numbers.getOrDefault(MERIDIAN_LONGITUDE, 0.0) == 0
            && DEGREES.containsAll(code(ANGULAR_UNIT).stream().boxed().toList());
    OptionalInt code =
        get(DATUM) == WGS84_DATUM || get(GEOGRAPHIC_CRS) == RasterCrs.WGS84_3D_CODE
            ? OptionalInt.of(RasterCrs.WGS84_CODE)
            : code(GEOGRAPHIC_CRS);
    return RasterCrs.geographic(
        code.stream().filter(own -> usualAngles && keepsDatum(own)).findFirst());
  }

  /** ArcGIS, and GDAL after it, put a system that the keys cannot hold in a citation. */
  private Optional<RasterHeader> esriText() {
    return IntStream.of(PROJECTED_CITATION, CITATION)
        .mapToObj(key -> texts.getOrDefault(key, "").split("ESRI PE String = (?=PROJCS)", 2))
        .filter(parts -> parts.length == 2)
        .map(parts -> new Prj(file, parts[1]).header())
        .findFirst();
  }

  private boolean keepsProjection(int code) {
    Map<String, Double> stated = new HashMap<>();
    PARAMETERS.forEach(
        (key, name) -> {
          if (numbers.containsKey(key)) {
            stated.put(name, numbers.get(key));
          }
        });
    Double unit = UNITS.getOrDefault(get(LINEAR_UNIT), numbers.get(LINEAR_UNIT_SIZE));
    if (unit != null) {
      stated.put("unit", unit);
    }
    // The projections of UTM's zones are 16001 to 16060 in the north, and 100 more in the south.
    int zone = get(PROJECTION) % 100;
    if (get(PROJECTION) / 200 == 80 && zone >= 1 && zone <= 60) {
      stated.put("central_meridian", 6.0 * zone - 183);
    }
    return EpsgSystems.hasParameters(code, stated);
  }

  private boolean keepsDatum(int code) {
    Double radius = numbers.get(SEMI_MAJOR_AXIS);
    IntStream systems =
        IntStream.concat(
            code(GEOGRAPHIC_CRS).stream(),
            code(DATUM).stream()
                .filter(GeoKeys::isGeodetic)
                .map(datum -> datum - DATUM_ABOVE_SYSTEM));
    return (radius == null || EpsgSystems.hasRadius(code, radius))
        && systems.allMatch(other -> other == code || EpsgSystems.shareDatum(code, other));
  }

  private static boolean isGeodetic(int datum) {
    return datum / 1000 == 6;
  }

  Vertical vertical() {
    Vertical system = verticalSystem();
    if (get(VERTICAL_UNIT) == 0 || system.obstacle().isPresent()) {
      return system;
    }
    Double unit = UNITS.get(get(VERTICAL_UNIT));
    if (unit == null && system.metresPerUnit().isEmpty()) {
      return Vertical.unusable(
          "its unit of height, number "
              + get(VERTICAL_UNIT)
              + " (VerticalUnitsGeoKey), is not known");
    }
    return unit == null ? system : Vertical.of(system.datum(), OptionalDouble.of(unit));
  }

  private Vertical verticalSystem() {
    int code = get(VERTICAL_CRS);
    Optional<Vertical> coded = Vertical.ofCode(code).or(() -> Vertical.ofCode(get(GEOGRAPHIC_CRS)));
    if (coded.isPresent()) {
      return coded.get();
    }
    // GeoTIFF 1.0 has codes of its own: from 5001 for ellipsoids, and from 5101 for sea levels.
    if (code / 100 == 50 || code == RasterCrs.WGS84_CODE || get(VERTICAL_DATUM) == WGS84_DATUM) {
      return Vertical.ELLIPSOIDAL;
    }
    String name = texts.getOrDefault(VERTICAL_CITATION, "");
    if (Vertical.namesEllipsoid(name)) {
      return Vertical.of(Vertical.Datum.ELLIPSOID, OptionalDouble.empty());
    }
    if (name.matches("(?is).*\\bdepth.*")) {
      return Vertical.DEPTH;
    }
    if (code / 100 == 51) {
      return Vertical.of(Vertical.Datum.SEA, OptionalDouble.of(1));
    }
    if (code == 0) {
      return esriText().map(RasterHeader::vertical).orElse(Vertical.UNSTATED);
    }
    return Vertical.of(Vertical.Datum.SEA, OptionalDouble.empty());
  }

  /** Returns the code of a vertical system that is too new to be known, if that is what it has. */
  OptionalInt unknownVerticalCode() {
    return code(VERTICAL_CRS).stream()
        .filter(
            code ->
                verticalSystem().equals(Vertical.of(Vertical.Datum.SEA, OptionalDouble.empty())))
        .findFirst();
  }
}
