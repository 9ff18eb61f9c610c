package dev.skycell.formats.site;

/** A file cannot be used. The message names the file, the place and the fix. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception that reads "place: problem". */
  public InputException(String place, String problem) {
    super(place + ": " + problem);
  }
}
