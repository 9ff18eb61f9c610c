package dev.skycell.formats.site;

import java.util.Optional;

/** A file cannot be used. The message names the file, the place and the fix. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String problem;

  /** Creates an exception that reads "place: problem". */
  public InputException(String place, String problem) {
    super(error(place, problem).text(Notice.Wording.PLAIN));
    this.place = place;
    this.problem = problem;
  }

  private static Notice error(String place, String problem) {
    return new Notice(Notice.Severity.ERROR, Optional.of(place), problem);
  }

  /** Returns the same as a notice, whose settings a front end can word in its own way. */
  public Notice notice() {
    return error(place, problem);
  }
}
