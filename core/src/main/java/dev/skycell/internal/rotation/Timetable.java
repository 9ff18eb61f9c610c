package dev.skycell.internal.rotation;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.settings.SettingsException;
import dev.skycell.plan.Rotation;
import dev.skycell.scenario.Aircraft;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Plans the sorties that keep positions served. See docs/rotation.md. */
public final class Timetable {

  private static final int MOST_SORTIES_OF_A_DUTY = 20_000;
  private static final int MOST_SORTIES = 1_000_000;

  /** A sortie that has no aircraft or battery yet. */
  private record Stay(Duty duty, double arrive, double leave) {
    double takeOff() {
      return arrive - duty.minutes().out();
    }

    double land() {
      return leave + duty.minutes().back();
    }
  }

  private Timetable() {}

  /**
   * Returns a rotation with as few aircraft as were found, and then as few batteries.
   *
   * @throws IllegalArgumentException if it would have too many sorties to list
   */
  public static Rotation of(List<Duty> duties, Aircraft aircraft, double hours) {
    requireFewSorties(duties, aircraft, hours);
    List<Stay> stays = new ArrayList<>();
    for (List<Duty> atBase : byBase(duties)) {
      stays.addAll(stays(atBase, aircraft, hours));
    }
    stays.sort(Comparator.comparingDouble(Stay::takeOff));
    Stock fleet = new Stock("a", aircraft.swapMinutes());
    Stock batteries = new Stock("b", aircraft.chargeMinutes());
    List<Rotation.Sortie> sorties = new ArrayList<>();
    for (Stay stay : stays) {
      sorties.add(
          new Rotation.Sortie(
              stay.duty().drone(),
              fleet.take(stay.duty().base(), stay.takeOff(), stay.land()),
              batteries.take(stay.duty().base(), stay.takeOff(), stay.land()),
              stay.takeOff(),
              stay.arrive(),
              stay.leave(),
              stay.land()));
    }
    return new Rotation(
        fleet.size(), aircraftAtLeast(duties, aircraft, hours), batteries.size(), sorties);
  }

  /** Returns a number of aircraft that every timetable needs. Its cost does not grow with hours. */
  public static int aircraftAtLeast(List<Duty> duties, Aircraft aircraft, double hours) {
    long total = duties.size();
    for (List<Duty> atBase : byBase(duties)) {
      total += SpareBound.of(posts(atBase, aircraft, hours), aircraft.swapMinutes());
    }
    return (int) Math.min(total, Integer.MAX_VALUE);
  }

  private static List<Stay> stays(List<Duty> atBase, Aircraft aircraft, double hours) {
    List<Stay> stays = new ArrayList<>();
    double[] arrived = new double[atBase.size()];
    for (Relief relief : Roster.of(posts(atBase, aircraft, hours), aircraft)) {
      int post = relief.post();
      stays.add(
          new Stay(atBase.get(post), arrived[post], relief.minute() + aircraft.handoverMinutes()));
      arrived[post] = relief.minute();
    }
    for (int post = 0; post < arrived.length; post++) {
      stays.add(new Stay(atBase.get(post), arrived[post], 60 * hours));
    }
    return stays;
  }

  /** Returns the duties of each base, in order of their time on station. */
  private static Collection<List<Duty>> byBase(List<Duty> duties) {
    return duties.stream()
        .sorted(Comparator.comparingDouble(duty -> duty.minutes().onStation()))
        .collect(Collectors.groupingBy(Duty::base, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static List<Post> posts(List<Duty> duties, Aircraft aircraft, double hours) {
    return duties.stream().map(duty -> Post.of(duty, aircraft, hours)).toList();
  }

  private static void requireFewSorties(List<Duty> duties, Aircraft aircraft, double hours) {
    double total = 0;
    for (Duty duty : duties) {
      double sorties = Post.of(duty, aircraft, hours).reliefs() + 1;
      if (sorties > MOST_SORTIES_OF_A_DUTY) {
        throw new SettingsException(
            Setting.HOURS,
            String.format(
                Locale.ROOT,
                "%s would need %,.0f sorties, and the limit is %,d: it has only %.2f minutes on"
                    + " station. Lower %s or %s, raise %s, or add a nearer base",
                duty.drone(),
                sorties,
                MOST_SORTIES_OF_A_DUTY,
                duty.minutes().onStation(),
                Setting.HOURS.mention(),
                Setting.HANDOVER_MINUTES.mention(),
                Setting.HOVER_MINUTES.mention()));
      }
      total += sorties;
    }
    if (total > MOST_SORTIES) {
      throw new SettingsException(
          Setting.HOURS,
          String.format(
              Locale.ROOT,
              "the rotation would need %,.0f sorties, and the limit is %,d. Lower %s",
              total,
              MOST_SORTIES,
              Setting.HOURS.mention()));
    }
  }
}
