package dev.skycell.sites.internal.terrain;

import dev.skycell.formats.site.LatLon;
import java.util.List;
import java.util.Optional;

/** How far below sea level dry land can lie, so that the sea floor can be told from it. */
final class BelowSea {
  /** Polders and drained deltas, on many coasts, go down to about 7 m below the sea. */
  private static final double POLDER_METRES = -10;

  /** A box of degrees round a depression, and a height just under its lowest shore or floor. */
  private record Depression(
      String name, double south, double north, double west, double east, double lowestMetres) {
    boolean holds(LatLon at) {
      return at.lat() >= south && at.lat() <= north && at.lon() >= west && at.lon() <= east;
    }
  }

  private static final List<Depression> DEPRESSIONS =
      List.of(
          new Depression("Dead Sea and Jordan valley", 30.4, 33.1, 35.1, 35.8, -450),
          new Depression("Karagiye and Kaundy", 42.8, 43.8, 51.5, 53.2, -140),
          new Depression("Caspian lowland", 36.4, 50.5, 44.5, 55, -35),
          new Depression("Akjakaya and Sarygamysh", 40.5, 43, 55, 59, -90),
          new Depression("Turfan", 42.3, 43.1, 88.3, 90.2, -165),
          new Depression("Qattara, Siwa and Faiyum", 28.5, 30.6, 24, 31.2, -145),
          new Depression("Sabkhat Ghuzayyil", 29.3, 30.2, 19.3, 20.3, -55),
          new Depression("Chotts Melrhir and Gharsa", 33.6, 34.7, 5.8, 8.3, -50),
          new Depression("Sebkha Tah", 27.4, 27.9, -13.05, -12.6, -65),
          new Depression("Danakil", 12.8, 14.8, 39.9, 41.1, -135),
          new Depression("Lake Assal", 11.55, 11.8, 42.25, 42.5, -165),
          new Depression("Death Valley", 35.8, 36.9, -117.3, -116.5, -95),
          new Depression("Salton Trough", 32, 33.8, -116.4, -115.2, -80),
          new Depression("Lake Enriquillo", 18.3, 18.65, -71.95, -71.3, -55),
          new Depression("Sechura", -6.3, -5.8, -80.85, -80.4, -45),
          new Depression("San Julian", -49.8, -49.3, -68.8, -68, -115),
          new Depression("Valdes salt flats", -42.75, -42.55, -64.1, -63.7, -50),
          new Depression("Bajo del Gualicho", -40.6, -40, -65.7, -64.6, -80),
          new Depression("Lake Eyre", -29.7, -27.5, 136.5, 138.3, -25),
          new Depression("Rhenish lignite mines", 50.8, 51.15, 6.25, 6.7, -310));

  private BelowSea() {}

  /** Returns a height below any wide stretch of dry land at a place, or at one on no map. */
  static double lowestLandMetres(Optional<LatLon> place) {
    return DEPRESSIONS.stream()
        .filter(depression -> place.filter(depression::holds).isPresent())
        .mapToDouble(Depression::lowestMetres)
        .min()
        .orElse(POLDER_METRES);
  }
}
