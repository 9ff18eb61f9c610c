package dev.skycell.internal.objective;

import dev.skycell.scenario.Scenario;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The options not yet ruled out: some places, each with a set of tiers. Immutable. */
public final class Shortlist {
  private final int[] places;
  private final int[] tiers;

  private Shortlist(int[] places, int[] tiers) {
    this.places = places;
    this.tiers = tiers;
  }

  /** Returns the tag that names a tier at a place. */
  public static int tag(int place, int tier) {
    return place * Scenario.MAX_TIERS + tier;
  }

  public static int placeOf(int tag) {
    return tag / Scenario.MAX_TIERS;
  }

  public static int tierOf(int tag) {
    return tag % Scenario.MAX_TIERS;
  }

  /** Adds up a function of some tags, which is called only once for a run of equal ones. */
  public static double sum(int[] tags, IntToDoubleFunction function) {
    double sum = 0;
    double last = 0;
    for (int i = 0; i < tags.length; i++) {
      last = i > 0 && tags[i] == tags[i - 1] ? last : function.applyAsDouble(tags[i]);
      sum += last;
    }
    return sum;
  }

  public int size() {
    return places.length;
  }

  public int place(int index) {
    return places[index];
  }

  /** Returns the tiers of the place at an index, one bit each. */
  public int tiers(int index) {
    return tiers[index];
  }

  public static final class Builder {
    private final int[] places;
    private final int[] tiers;
    private int size;

    public Builder(int capacity) {
      places = new int[capacity];
      tiers = new int[capacity];
    }

    /** Adds a place, unless the set of tiers is empty. */
    public void add(int place, int tierBits) {
      if (tierBits != 0) {
        places[size] = place;
        tiers[size++] = tierBits;
      }
    }

    public Shortlist build() {
      return new Shortlist(Arrays.copyOf(places, size), Arrays.copyOf(tiers, size));
    }
  }
}
