package dev.skycell.sites.internal.gis.kml;

import java.util.Locale;

/** What a geometry's altitudes count from: its {@code altitudeMode} or {@code gx:altitudeMode}. */
public enum AltitudeMode {
  /** The altitude is not used. This is the default. */
  CLAMP_TO_GROUND,
  CLAMP_TO_SEA_FLOOR,
  /** Above the ground or the sea floor, which over land are the same. */
  RELATIVE,
  /** Above the sea, as a word that KML does not have is also taken to mean. */
  ABSOLUTE;

  /** Returns the mode that a word names. KML 2.0 wrote "clampedToGround". */
  static AltitudeMode of(String written) {
    return switch (written.replace("clamped", "clamp").toLowerCase(Locale.ROOT)) {
      case "", "clamptoground" -> CLAMP_TO_GROUND;
      case "clamptoseafloor" -> CLAMP_TO_SEA_FLOOR;
      case "relativetoground", "relativetoseafloor" -> RELATIVE;
      default -> ABSOLUTE;
    };
  }
}
