package dev.skycell.study.internal.design;

import dev.skycell.sites.internal.text.Place;
import java.util.List;

/** Small designs for tests. */
public final class Designs {
  private Designs() {}

  /**
   * Returns one size of crowd under the global search, changed by settings like "ceiling=120,500".
   */
  public static Design of(String settings) {
    DesignBuilder builder = new DesignBuilder();
    for (String setting : ("users=50 tiers=1 searches=global " + settings).strip().split(" ", -1)) {
      String[] parts = setting.split("=", 2);
      builder.set(Place.of(setting), parts[0], List.of(parts[1].split(",", -1)));
    }
    return builder.build();
  }
}
