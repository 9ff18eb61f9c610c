package dev.skycell.plan;

import java.util.List;

/**
 * The sorties that keep every position served for some hours. Aircraft and batteries stay at their
 * base, whose positions share them.
 *
 * @param aircraft how many are flown
 * @param aircraftAtLeast proved: these flights cannot be kept up with fewer
 * @param batteries how many are used
 * @param sorties in order of take-off
 */
public record Rotation(int aircraft, int aircraftAtLeast, int batteries, List<Sortie> sorties) {

  /** Copies the sorties. */
  public Rotation {
    sorties = List.copyOf(sorties);
  }

  /**
   * One flight to a position and back. Times are minutes from the start of the service.
   *
   * @param drone the id of the position's drone; {@code d1} in a plan for one
   * @param aircraft a1, a2 and so on
   * @param battery b1, b2 and so on
   * @param takeOff when it leaves the ground
   * @param arrive when it reaches the position
   * @param leave when it starts back
   * @param land when it is on the ground again
   */
  public record Sortie(
      String drone,
      String aircraft,
      String battery,
      double takeOff,
      double arrive,
      double leave,
      double land) {}
}
