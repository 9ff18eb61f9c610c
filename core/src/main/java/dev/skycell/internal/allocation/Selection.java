package dev.skycell.internal.allocation;

/**
 * What came of looking for options that earn more than a cutoff.
 *
 * @param tags the {@link Shortlist#tag}s of the best options found above the cutoff
 * @param profit what they earn, or -1 if none were found
 * @param upperBound nothing earns more
 * @param proved false if the solver stopped at a limit
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the array.
public record Selection(int[] tags, long profit, long upperBound, boolean proved) {
  static Selection nothingAbove(long cutoff) {
    return new Selection(new int[0], -1, cutoff, true);
  }

  public boolean found() {
    return profit >= 0;
  }
}
