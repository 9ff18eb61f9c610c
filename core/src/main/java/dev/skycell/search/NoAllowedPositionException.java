package dev.skycell.search;

/** The UAV may not hover anywhere in the scenario, or not at the position asked for. */
public final class NoAllowedPositionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  NoAllowedPositionException(String message) {
    super(message);
  }
}
