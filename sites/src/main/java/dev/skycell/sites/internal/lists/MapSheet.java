package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.Place;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A map file as a table of {@link MapFeature}s. */
interface MapSheet extends Sheet {
  int MAX_ATTRIBUTES = 1000;

  /** Unwinds a parser that has no other way to stop, so that a sample costs only its own rows. */
  final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Enough() {
      super(null, null, false, false);
    }
  }

  /** Visits the header and then every feature. */
  void readAll(Consumer<Row> visitor);

  @Override
  default void read(Predicate<Row> visitor) {
    try {
      readAll(
          row -> {
            if (!visitor.test(row)) {
              throw new Enough();
            }
          });
    } catch (Enough e) {
      // The visitor has the rows that it wants.
    }
  }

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
