package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.Place;
import java.util.Collection;

/** A map file as a table of {@link MapFeature}s. */
interface MapSheet extends Sheet {
  int MAX_ATTRIBUTES = 1000;

  @Override
  default boolean mayHaveTotals() {
    return false;
  }

  /** Every row has a cell for each attribute of any feature, so their number is limited. */
  static void requireFew(Collection<String> attributes, Place place) {
    if (attributes.size() > MAX_ATTRIBUTES) {
      throw place.fault("this makes more than the limit of 1,000 kinds of data; export fewer");
    }
  }
}
