package dev.skycell.plan;

/** What a plan claims about itself. */
public enum Status {
  /** Proved: no position earns more. */
  OPTIMAL("optimal"),
  /** Proved to be within the requested gap of the optimum. */
  WITHIN_GAP("within-gap"),
  /** Stopped early. The upper bound, if there is one, is still true. */
  LIMIT("limit"),
  /** No claim about other positions. */
  HEURISTIC("heuristic");

  private final String label;

  Status(String label) {
    this.label = label;
  }

  /** Returns the name used in files. */
  public String label() {
    return label;
  }
}
