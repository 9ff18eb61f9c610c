package dev.skycell.sites.internal.text;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;

/** Turns bad input into what its user is told. */
public final class Faults {
  private Faults() {}

  /** Returns an error, with the place and the settings if the exception has them. */
  public static Notice notice(IllegalArgumentException e) {
    return e instanceof InputException fault
        ? fault.notice()
        : Notice.error(String.valueOf(e.getMessage()));
  }
}
