package dev.skycell.internal.allocation;

import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.scenario.Scenario;
import java.util.Arrays;

/** The options still worth a look: some users, each with a set of tiers. Immutable. */
public final class Shortlist {
  private final int[] users;
  private final char[] tiers;

  private Shortlist(int[] users, char[] tiers) {
    this.users = users;
    this.tiers = tiers;
  }

  /** Returns the tag that names a user's tier in an {@link OptionTable}. */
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

  /** Collects a shortlist. */
  public static final class Builder {
    private final int[] users;
    private final char[] tiers;
    private int size;

    /** Makes room for this many users. */
    public Builder(int capacity) {
      users = new int[capacity];
      tiers = new char[capacity];
    }

    /** Adds a user, unless the set of tiers is empty. */
    public void add(int user, int tierBits) {
      if (tierBits != 0) {
        users[size] = user;
        tiers[size++] = (char) tierBits;
      }
    }

    public Shortlist build() {
      return new Shortlist(Arrays.copyOf(users, size), Arrays.copyOf(tiers, size));
    }
  }
}
