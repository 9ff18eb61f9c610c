package dev.skycell.internal.search;

/** The UAV may not hover at a given position, or may hover nowhere. The message says why. */
public final class ClosedAirspaceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ClosedAirspaceException(String message) {
    super(message);
  }
}
