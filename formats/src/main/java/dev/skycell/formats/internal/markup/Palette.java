package dev.skycell.formats.internal.markup;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Colours that people with any common colour blindness can tell apart. */
public final class Palette {
  /** Okabe and Ito's set, without its yellow, which is lost on white. */
  public static final List<String> DISTINCT =
      List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#000000");

  /** Only the first six are safe by themselves, so a drone also has a shape and a name. */
  private static final List<String> MANY =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#332288", "#999933",
          "#882255", "#44aa99", "#8c510a", "#aa4499", "#117733", "#cc6677", "#000000", "#7b61ff",
          "#e7298a");

  private Palette() {}

  /** Returns a colour for each drone. In a large fleet, they repeat. */
  public static List<String> drones(int count) {
    return IntStream.range(0, count).mapToObj(drone -> MANY.get(drone % MANY.size())).toList();
  }

  /**
   * Returns a colour for each tier. Beyond the distinct set, they run from dark blue to orange by
   * rate.
   */
  public static List<String> tiers(List<Double> tiersMbps) {
    List<Double> rising = tiersMbps.stream().sorted().toList();
    return tiersMbps.stream()
        .map(rising::indexOf)
        .map(
            rank ->
                rising.size() < DISTINCT.size()
                    ? DISTINCT.get(rank)
                    : ramp(rank / (rising.size() - 1.0)))
        .toList();
  }

  private static String ramp(double t) {
    return String.format(
        Locale.ROOT,
        "#%02x%02x%02x",
        Math.round(245 * t),
        Math.round(35 + 140 * t),
        Math.round(130 - 110 * t));
  }
}
