package dev.skycell.internal.rotation;

import dev.skycell.plan.Flight;
import dev.skycell.scenario.Aircraft;
import java.util.List;

/**
 * Tries every timetable of one base on whole minutes. With whole-minute figures that loses nothing,
 * as each rule bounds the difference of two times.
 */
final class Exhaustive {

  /** The index of minute 0 in a count of what is busy. */
  private static final int ZERO = 20;

  private final List<Duty> duties;
  private final int handover;
  private final int minutes;
  private final int[] rests;
  private final int[] limits;
  private final int[][] busy = new int[2][200];

  private Exhaustive(List<Duty> duties, int handover, int minutes, int[] rests, int[] limits) {
    this.duties = duties;
    this.handover = handover;
    this.minutes = minutes;
    this.rests = rests;
    this.limits = limits;
  }

  /** Returns whether so many aircraft and batteries are enough. */
  static boolean canFly(
      List<Duty> duties, Aircraft type, int minutes, int aircraft, int batteries) {
    int[] rests = {(int) type.swapMinutes(), (int) type.chargeMinutes()};
    int[] limits = {aircraft, batteries};
    return new Exhaustive(duties, (int) type.handoverMinutes(), minutes, rests, limits)
        .extend(new int[duties.size()]);
  }

  /** Adds a sortie of each length to the duty whose next arrival is the earliest. */
  private boolean extend(int[] arrivals) {
    int next = 0;
    for (int i = 0; i < arrivals.length; i++) {
      next = arrivals[i] < arrivals[next] ? i : next;
    }
    int arrive = arrivals[next];
    if (arrive == Integer.MAX_VALUE) {
      return true;
    }
    Flight.Minutes flight = duties.get(next).minutes();
    int latest = Math.min(minutes, arrive + (int) flight.onStation());
    for (int leave = latest; leave == minutes || leave > arrive + handover; leave--) {
      int takeOff = arrive - (int) flight.out();
      int land = leave + (int) flight.back();
      arrivals[next] = leave == minutes ? Integer.MAX_VALUE : leave - handover;
      if (book(takeOff, land, 1) && extend(arrivals)) {
        return true;
      }
      book(takeOff, land, -1);
    }
    arrivals[next] = arrive;
    return false;
  }

  private boolean book(int takeOff, int land, int change) {
    boolean fits = true;
    for (int kind = 0; kind < 2; kind++) {
      for (int minute = takeOff; minute < land + rests[kind]; minute++) {
        busy[kind][ZERO + minute] += change;
        fits &= busy[kind][ZERO + minute] <= limits[kind];
      }
    }
    return fits;
  }
}
