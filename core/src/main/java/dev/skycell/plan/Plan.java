package dev.skycell.plan;

import dev.skycell.internal.validation.Gap;
import dev.skycell.scenario.Position;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Where to hover, which station to use and whom to serve. A plan is a claim, which {@link
 * PlanVerifier} checks, so a wrong one can be built.
 *
 * @param status what the plan claims
 * @param profit what the served users pay
 * @param upperBound no position earns more; empty when no claim is made
 * @param uav where to hover
 * @param backhaul the link to the station
 * @param access the band shared among the users
 * @param assignments the served users, in the scenario's order
 * @param run how the plan was found
 * @param spareDb the largest further margin at which the position and the station could still carry
 *     these users at their rates, with the band shared out afresh; empty if nobody is served
 * @param flight the way there, if the scenario has bases
 * @param rotation the timetable, if the scenario asks for some hours
 */
public record Plan(
    Status status,
    double profit,
    OptionalDouble upperBound,
    Position uav,
    Backhaul backhaul,
    Access access,
    List<Assignment> assignments,
    Run run,
    OptionalDouble spareDb,
    Optional<Flight> flight,
    Optional<Rotation> rotation) {

  /** Copies the assignments. */
  public Plan {
    assignments = List.copyOf(assignments);
  }

  /** Creates a plan with no flight, which does not say how much signal it has to spare. */
  public Plan(
      Status status,
      double profit,
      OptionalDouble upperBound,
      Position uav,
      Backhaul backhaul,
      Access access,
      List<Assignment> assignments,
      Run run) {
    this(
        status,
        profit,
        upperBound,
        uav,
        backhaul,
        access,
        assignments,
        run,
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** Returns {@code (upperBound − profit) / upperBound}: 0 when both are 0, empty with no bound. */
  public OptionalDouble gap() {
    return Gap.of(profit, upperBound);
  }

  /**
   * The link to the ground.
   *
   * @param station the station's id, or {@code own} for the drone's own backhaul
   * @param capacityMbps what the link can carry
   * @param usedMbps the sum of the served rates
   * @param terrainLossDb over terrain, the link's diffraction loss
   */
  public record Backhaul(
      String station, double capacityMbps, double usedMbps, OptionalDouble terrainLossDb) {

    /** Creates a link over flat ground. */
    public Backhaul(String station, double capacityMbps, double usedMbps) {
      this(station, capacityMbps, usedMbps, OptionalDouble.empty());
    }
  }

  /**
   * The band shared among the users.
   *
   * @param bandwidthHz the whole band
   * @param usedHz the sum of the users' shares
   * @param frequency which of the scenario's frequencies it is on, from 1, if it names a number
   */
  public record Access(double bandwidthHz, double usedHz, OptionalInt frequency) {

    /** Creates a band on a frequency of its own. */
    public Access(double bandwidthHz, double usedHz) {
      this(bandwidthHz, usedHz, OptionalInt.empty());
    }
  }

  /**
   * How a plan was found.
   *
   * @param search the search's name, or {@code at} for a given position
   * @param solver the backend's name
   * @param seconds how long the search took
   */
  public record Run(String search, String solver, double seconds) {}
}
