package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.objective.Shortlist;
import java.util.List;

/**
 * A branch's rule for two places that have one user each. In any fleet, either no drone serves
 * both, or one does, and then every drone serves both or neither (Ryan and Foster, 1981).
 *
 * @param together whether a drone serves both or neither; if not, it serves one at most
 */
record Pairing(int first, int second, boolean together) {
  boolean allows(Allocation drone) {
    boolean one = serves(drone, first);
    boolean other = serves(drone, second);
    return together ? one == other : !(one && other);
  }

  static boolean allAllow(List<Pairing> rules, Allocation drone) {
    return rules.stream().allMatch(rule -> rule.allows(drone));
  }

  static boolean serves(Allocation drone, int place) {
    for (int tag : drone.tags()) {
      if (Shortlist.placeOf(tag) == place) {
        return true;
      }
    }
    return false;
  }
}
