package dev.skycell.study.internal.design;

import dev.skycell.plan.Status;
import java.util.Optional;

/**
 * What one method made of one instance. A number that is not known is NaN.
 *
 * @param instance the scenario
 * @param method how it was solved
 * @param status the plan's status, or {@link #FAILED}
 * @param profit what the plan earns
 * @param upperBound no position earns more
 * @param coverage the rate sold, over what all users would take at the fastest tier
 * @param singleTierProfit what the same method earns with one averaged tier
 * @param seconds how long the search took
 * @param error why it failed, or empty
 * @param fleet the rest, if it planned a fleet
 */
public record Outcome(
    Instance instance,
    StudyMethod method,
    String status,
    double profit,
    double upperBound,
    double coverage,
    double singleTierProfit,
    double seconds,
    String error,
    Optional<FleetOutcome> fleet) {

  public static final String FAILED = "failed";

  /** Returns a row that has a reason in place of a result. */
  public static Outcome failure(Instance instance, StudyMethod method, String error) {
    double none = Double.NaN;
    return new Outcome(
        instance, method, FAILED, none, none, none, none, none, error, Optional.empty());
  }

  public boolean stalled() {
    return fleet.filter(FleetOutcome::stalled).isPresent();
  }

  /** Returns whether it was cut short, so that a faster machine could have done better. */
  public boolean timedOut() {
    return status.equals(Status.LIMIT.label()) && !stalled();
  }

  public boolean failed() {
    return status.equals(FAILED);
  }

  public boolean proved() {
    return status.equals(Status.OPTIMAL.label());
  }
}
