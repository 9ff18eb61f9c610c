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
  /** The same, since the drone cannot hear the phones of those who are left. */
  PHONE_REACH,
  /** The same, since their signal is under the least that the radio works with. */
  LEAST_SIGNAL,
  /** The same, though it would fit but for the other drones on the frequency. */
  INTERFERENCE,
  BACKHAUL,
  /** The backhaul is the drone's own. */
  OWN_BACKHAUL,
  /** The backhaul is at the station's capacity, so a stronger signal would not help. */
  STATION_CAPACITY,
  /** The backhaul is at the radio's top rate. */
  BACKHAUL_TOP_RATE,
  BANDWIDTH,
  /** The band is full, with every user at the radio's top rate. */
  TOP_RATE,
  BACKHAUL_AND_BANDWIDTH
}
