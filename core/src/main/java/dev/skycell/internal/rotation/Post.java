package dev.skycell.internal.rotation;

import dev.skycell.plan.Flight;
import dev.skycell.scenario.Aircraft;

/**
 * A duty, seen as a series of reliefs. A relief is the arrival of any sortie but the first. The
 * duty always holds one aircraft and one battery, and a spare of each for a while round a relief.
 *
 * @param shift the most minutes from one arrival to the next
 * @param end when a further sortie would arrive: a handover before the service ends
 * @param out how long before a relief the spares take off
 * @param down how long after a relief the relieved aircraft lands
 */
record Post(double shift, double end, double out, double down) {

  /** Minutes that differ by less than this are equal, but for rounding. */
  static final double ROUNDING = 1e-7;

  static Post of(Duty duty, Aircraft aircraft, double hours) {
    Flight.Minutes minutes = duty.minutes();
    double handover = aircraft.handoverMinutes();
    if (!(minutes.onStation() > handover)) {
      throw new IllegalArgumentException(
          duty.drone() + " has no more time on station than a handover takes");
    }
    return new Post(
        minutes.onStation() - handover,
        60 * hours - handover,
        minutes.out(),
        handover + minutes.back());
  }

  /** Returns how long a relief holds a spare that needs some minutes of rest after landing. */
  double held(double rest) {
    return out + down + rest;
  }

  /** Returns whether a sortie that arrives at some minute can stay to the end. */
  boolean isLast(double arrival) {
    return arrival + shift >= end - ROUNDING;
  }

  /** Returns the fewest reliefs that lie strictly between two minutes. It may be a huge number. */
  double reliefsBetween(double from, double to) {
    return Math.max(0, Math.ceil((Math.min(to, end) - Math.max(from, 0) - ROUNDING) / shift) - 1);
  }

  /** Returns the fewest reliefs in the whole service. */
  double reliefs() {
    return reliefsBetween(0, end);
  }
}
