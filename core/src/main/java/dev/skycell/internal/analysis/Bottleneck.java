package dev.skycell.internal.analysis;

/** What keeps a plan from earning more at its position. */
public enum Bottleneck {
  /** An upgrade still fits, and the search met a limit. */
  SEARCH_STOPPED,
  NO_USERS,
  NOBODY_PAYS,
  NOBODY_IN_REACH,
  BACKHAUL_CARRIES_NOBODY,
  /** Everyone has the tier that pays most. */
  DEMAND,
  /** Every upgrade needs more than the whole band, and neither capacity is full. */
  REACH,
  BACKHAUL,
  BANDWIDTH,
  BACKHAUL_AND_BANDWIDTH
}
