package dev.skycell.formats.internal.summary;

import dev.skycell.formats.site.Site;

/** What a plan makes the most of, and the words for it. */
public enum Measure {
  PROFIT("Profit", "earns"),
  PEOPLE("People served", "serves"),
  WEIGHT("Weight served", "serves");

  public final String label;
  public final String verb;

  Measure(String label, String verb) {
    this.label = label;
    this.verb = verb;
  }

  public static Measure of(Site site) {
    if (site.priced()) {
      return PROFIT;
    }
    boolean weighted =
        site.scenario().crowd().rows().stream()
            .anyMatch(row -> row.user().willingness().get(0) != 1);
    return weighted ? WEIGHT : PEOPLE;
  }
}
