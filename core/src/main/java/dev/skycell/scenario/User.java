package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;
import java.util.List;

/**
 * Someone who may buy one tier.
 *
 * @param id the name in plans
 * @param position where the user is
 * @param willingness what the user pays for each tier of the scenario, in the tiers' order
 */
public record User(String id, Position position, List<Double> willingness) {
  /** Checks the values. */
  public User {
    Require.id(id);
    willingness = List.copyOf(willingness);
    for (double price : willingness) {
      Require.between("willingness", price, 0, 1e100);
    }
  }
}
