package dev.skycell.internal.rotation;

import dev.skycell.plan.Flight;

/**
 * A position to keep served.
 *
 * @param drone its drone's id
 * @param base the id of the base that serves it
 * @param minutes of its flight, whose time on station is longer than a handover
 */
public record Duty(String drone, String base, Flight.Minutes minutes) {}
