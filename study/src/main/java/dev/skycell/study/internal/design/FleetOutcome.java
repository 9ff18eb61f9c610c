package dev.skycell.study.internal.design;

/**
 * What a row says of a fleet's plan, beyond what it says of any plan.
 *
 * @param dronesFlown how many drones serve somebody
 * @param usersServed how many users they serve
 * @param stalled whether the search gave up with time left, which it does alike on every machine
 */
public record FleetOutcome(int dronesFlown, int usersServed, boolean stalled) {}
