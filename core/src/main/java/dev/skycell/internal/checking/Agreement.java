package dev.skycell.internal.checking;

import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.Termination;
import java.util.Collection;

/** What several backends' answers to one call say about each other. */
public enum Agreement {
  /** All proved the same thing. */
  AGREE,
  /** Nothing is contradicted, but at least one stopped at a limit. */
  UNPROVED,
  /** One found a profit above another's bound. */
  DISAGREE;

  /** Compares answers that have each been checked for feasibility. */
  public static Agreement of(Collection<KnapsackResult> results) {
    long bestProfit = results.stream().mapToLong(KnapsackResult::profit).max().orElse(0);
    if (results.stream().anyMatch(result -> result.upperBound() < bestProfit)) {
      return DISAGREE;
    }
    return results.stream().anyMatch(result -> result.termination() == Termination.LIMIT)
        ? UNPROVED
        : AGREE;
  }
}
