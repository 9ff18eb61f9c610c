package dev.skycell.plan;

import dev.skycell.internal.validation.Gap;
import dev.skycell.scenario.Position;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Where each drone of a fleet hovers, and whom it serves. Like a {@link Plan} it is a claim, which
 * {@link PlanVerifier#fleetViolations} checks.
 *
 * @param status what the plan claims about its profit
 * @param profit what the served users pay
 * @param upperBound no fleet earns more; empty when no claim is made
 * @param drones those that serve somebody, by falling profit; for a cover, by falling users
 * @param cover what is known of the fewest drones, if that was the question
 * @param stalled whether the search ended early because neither the plan nor the bound was moving
 * @param run how the plan was found
 * @param rotation the timetable, if the scenario asks for some hours
 */
public record FleetPlan(
    Status status,
    double profit,
    OptionalDouble upperBound,
    List<Drone> drones,
    Optional<Cover> cover,
    boolean stalled,
    Plan.Run run,
    Optional<Rotation> rotation) {

  /** Copies the drones. */
  public FleetPlan {
    drones = List.copyOf(drones);
  }

  /** Creates a plan with no rotation. */
  public FleetPlan(
      Status status,
      double profit,
      OptionalDouble upperBound,
      List<Drone> drones,
      Optional<Cover> cover,
      boolean stalled,
      Plan.Run run) {
    this(status, profit, upperBound, drones, cover, stalled, run, Optional.empty());
  }

  /** Returns {@code (upperBound − profit) / upperBound}: 0 when both are 0, empty with no bound. */
  public OptionalDouble gap() {
    return Gap.of(profit, upperBound);
  }

  /** Returns the least that any drone has to spare, if one says. */
  public OptionalDouble spareDb() {
    return drones.stream().flatMapToDouble(drone -> drone.spareDb().stream()).min();
  }

  /** Returns the positions of the other drones that are on one's frequency. */
  public List<Position> interferers(Drone drone) {
    OptionalInt frequency = drone.access().frequency();
    return drones.stream()
        .filter(
            other ->
                frequency.isPresent()
                    && other.access().frequency().equals(frequency)
                    && !other.id().equals(drone.id()))
        .map(Drone::uav)
        .toList();
  }

  /** Returns how many users the fleet serves. */
  public int served() {
    return drones.stream().mapToInt(drone -> drone.assignments().size()).sum();
  }

  /**
   * One drone's part.
   *
   * @param id its name: d1, d2 and so on
   * @param profit what its users pay
   * @param uav where it hovers
   * @param backhaul its link to a station, which takes one channel
   * @param access the band shared among its users
   * @param assignments its users, in the scenario's order
   * @param spareDb as for a {@link Plan}
   * @param flight its way there, if the scenario has bases
   */
  public record Drone(
      String id,
      double profit,
      Position uav,
      Plan.Backhaul backhaul,
      Plan.Access access,
      List<Assignment> assignments,
      OptionalDouble spareDb,
      Optional<Flight> flight) {

    /** Copies the assignments. */
    public Drone {
      assignments = List.copyOf(assignments);
    }

    /** Creates a part with no flight, which does not say how much signal it has to spare. */
    public Drone(
        String id,
        double profit,
        Position uav,
        Plan.Backhaul backhaul,
        Plan.Access access,
        List<Assignment> assignments) {
      this(
          id, profit, uav, backhaul, access, assignments, OptionalDouble.empty(), Optional.empty());
    }

    /** Returns the same drone with another way to its position. */
    public Drone withFlight(Flight value) {
      return new Drone(id, profit, uav, backhaul, access, assignments, spareDb, Optional.of(value));
    }

    /** Returns this drone's part as a plan that makes no claim about other positions. */
    public Plan toPlan(Plan.Run run) {
      return new Plan(
          Status.HEURISTIC,
          profit,
          OptionalDouble.empty(),
          uav,
          backhaul,
          access,
          assignments,
          run,
          spareDb,
          flight,
          Optional.empty());
    }
  }

  /**
   * How few drones serve a share of the users.
   *
   * @param share the share that was asked for
   * @param users how many users that is, rounded up
   * @param drones how many drones are flown
   * @param atLeast proved: fewer drones than this serve too few. So many need not be enough
   * @param shortfall what stands in the way, if the plan serves too few
   */
  public record Cover(
      double share, int users, int drones, int atLeast, Optional<Shortfall> shortfall) {
    /**
     * Returns whether no fewer drones serve the share or, if it is not reached, no fleet serves
     * more than the users that this one does.
     */
    public boolean isProved(int served) {
      return shortfall.map(most -> most.atMost() == served).orElse(atLeast >= drones);
    }
  }

  /**
   * Why a share was not reached. That it cannot be is proved if {@code atMost} is under the users
   * needed, and that the plan serves the most if it is the number served.
   *
   * @param atMost no fleet that the scenario allows serves more users
   * @param outOfReach how many users are proved to be served from no allowed position, even alone
   * @param channels how many channels the stations have together
   * @param mostDrones the most drones that could fly: the least of those channels, the scenario's
   *     limit and Skycell's
   */
  public record Shortfall(int atMost, int outOfReach, int channels, int mostDrones) {}
}
