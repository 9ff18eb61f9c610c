package dev.skycell.internal.objective;

import dev.skycell.scenario.Scenario;
import java.util.Arrays;

/** The options not yet ruled out: some users, each with a set of tiers. Immutable. */
public final class Shortlist {
  private final int[] users;
  private final int[] tiers;

  private Shortlist(int[] users, int[] tiers) {
    this.users = users;
    this.tiers = tiers;
  }

  /** Returns the tag that names a user's tier. */
  public static int tag(int user, int tier) {
    return user * Scenario.MAX_TIERS + tier;
  }

  public static int userOf(int tag) {
    return tag / Scenario.MAX_TIERS;
  }

  public static int tierOf(int tag) {
    return tag % Scenario.MAX_TIERS;
  }

  public int size() {
    return users.length;
  }

  public int user(int index) {
    return users[index];
  }

  /** Returns the tiers of the user at an index, one bit each. */
  public int tiers(int index) {
    return tiers[index];
  }

  public static final class Builder {
    private final int[] users;
    private final int[] tiers;
    private int size;

    public Builder(int capacity) {
      users = new int[capacity];
      tiers = new int[capacity];
    }

    /** Adds a user, unless the set of tiers is empty. */
    public void add(int user, int tierBits) {
      if (tierBits != 0) {
        users[size] = user;
        tiers[size++] = tierBits;
      }
    }

    public Shortlist build() {
      return new Shortlist(Arrays.copyOf(users, size), Arrays.copyOf(tiers, size));
    }
  }
}
