package dev.skycell.internal.fleet;

/**
 * What a fleet's search found.
 *
 * @param fleet the best one found
 * @param upperBound no fleet of so many drones earns more; a multiple of the problem's step
 * @param stalled whether it gave up, with time left, because neither plan nor bound was improving
 */
public record FleetResult(Fleet fleet, long upperBound, boolean stalled) {}
