package dev.skycell.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A typed R-tree over a fixed list. Safe for several threads. */
final class SpatialIndex<T> {
  private final List<T> items;
  private final STRtree tree = new STRtree();

  SpatialIndex(List<T> items, Function<T, Envelope> envelope) {
    this.items = items;
    for (int i = 0; i < items.size(); i++) {
      tree.insert(envelope.apply(items.get(i)), i);
    }
    tree.build();
  }

  /** Returns the items whose envelopes meet a window. */
  List<T> near(Envelope window) {
    List<T> found = new ArrayList<>();
    tree.query(window, index -> found.add(items.get((Integer) index)));
    return found;
  }
}
