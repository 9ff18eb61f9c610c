package dev.skycell.formats.internal.geojson;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The numbers of a PROJ definition that place and scale its grid. */
final class ProjParameters {
  private static final Pattern NUMBER = Pattern.compile("\\+(\\w+)=(-?[\\d.]+)(?!\\S)");
  private static final double METRES = 0.5;
  private static final double DEGREES = 1e-6;
  private static final double SCALE = 1e-7;

  private final String definition;
  private final Map<String, Double> numbers = new HashMap<>();

  ProjParameters(String definition) {
    this.definition = definition;
    NUMBER
        .matcher(definition)
        .results()
        .forEach(found -> numbers.put(found.group(1), Double.parseDouble(found.group(2))));
    if (definition.contains("+proj=utm")) {
      numbers.put("x_0", 500_000.0);
      numbers.put("y_0", definition.contains("+south") ? 10_000_000.0 : 0);
      numbers.put("lat_0", 0.0);
      numbers.put("lon_0", 6 * numbers.getOrDefault("zone", 0.0) - 183);
      numbers.put("k", 0.9996);
    }
    numbers.putIfAbsent(
        "to_meter",
        definition.contains("+units=us-ft")
            ? 1200.0 / 3937
            : definition.contains("+units=ft") ? 0.3048 : 1);
  }

  /** Compares those that both sides give. */
  boolean agreeWith(Map<String, Double> stated) {
    if (definition.contains("+proj=longlat")) {
      return true;
    }
    double unit = numbers.getOrDefault("to_meter", 1.0);
    // A system with a prime meridian of its own may count its angles in grads.
    boolean angles =
        definition.contains("+pm=")
            || (same(stated, "central_meridian", 1, "lon_0", DEGREES)
                && same(stated, "latitude_of_origin", 1, "lat_0", DEGREES));
    return angles
        && same(stated, "unit", 1, "to_meter", SCALE)
        && same(stated, "scale_factor", 1, "k", SCALE)
        && same(stated, "false_easting", unit, "x_0", METRES)
        && same(stated, "false_northing", unit, "y_0", METRES);
  }

  private boolean same(
      Map<String, Double> stated, String name, double unit, String key, double tolerance) {
    Double theirs = stated.get(name);
    Double own = numbers.get(key);
    return theirs == null || own == null || Math.abs(theirs * unit - own) <= tolerance;
  }
}
