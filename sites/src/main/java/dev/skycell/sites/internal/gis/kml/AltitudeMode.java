package dev.skycell.sites.internal.gis.kml;

import java.util.stream.Stream;

/** What a geometry's altitudes count from: its {@code altitudeMode} or {@code gx:altitudeMode}. */
public enum AltitudeMode {
  /** The altitude is not used. This is the default. */
  CLAMP_TO_GROUND("clampToGround"),
  CLAMP_TO_SEA_FLOOR("clampToSeaFloor"),
  RELATIVE_TO_GROUND("relativeToGround"),
  /** Over land, this is the same as {@link #RELATIVE_TO_GROUND}. */
  RELATIVE_TO_SEA_FLOOR("relativeToSeaFloor"),
  /** Above the sea. */
  ABSOLUTE("absolute"),
  /** A word that KML does not have. */
  UNKNOWN("unknown");

  private final String word;

  AltitudeMode(String word) {
    this.word = word;
  }

  /** Returns the mode that a word names. KML 2.0 wrote "clampedToGround". */
  static AltitudeMode of(String written) {
    String word = written.isEmpty() ? "clampToGround" : written.replace("clamped", "clamp");
    return Stream.of(values())
        .filter(mode -> mode.word.equalsIgnoreCase(word))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Returns the mode as KML spells it. */
  public String word() {
    return word;
  }
}
