package dev.skycell.internal.rotation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Hands out aircraft, or batteries, to sorties in order of take-off. It adds one only when none at
 * the base is ready, so no assignment needs fewer.
 */
final class Stock {

  private record Item(String id, double ready) {}

  private final Map<String, PriorityQueue<Item>> byBase = new HashMap<>();
  private final String prefix;
  private final double rest;
  private int size;

  Stock(String prefix, double rest) {
    this.prefix = prefix;
    this.rest = rest;
  }

  /** Returns the id of the one that has been ready for longest, or of a new one. */
  String take(String base, double takeOff, double land) {
    PriorityQueue<Item> items =
        byBase.computeIfAbsent(
            base, unused -> new PriorityQueue<>(Comparator.comparingDouble(Item::ready)));
    String id;
    if (!items.isEmpty() && items.element().ready() <= takeOff + Post.ROUNDING) {
      id = items.remove().id();
    } else {
      size++;
      id = prefix + size;
    }
    items.add(new Item(id, land + rest));
    return id;
  }

  int size() {
    return size;
  }
}
