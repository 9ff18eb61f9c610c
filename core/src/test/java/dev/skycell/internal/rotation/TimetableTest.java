package dev.skycell.internal.rotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.plan.Flight;
import dev.skycell.plan.Rotation;
import dev.skycell.plan.Rotation.Sortie;
import dev.skycell.scenario.Aircraft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TimetableTest {

  private static final double TOLERANCE = 1e-6;

  @Test
  void noDutiesNeedNothing() {
    assertThat(Timetable.of(List.of(), new Aircraft(30), 4))
        .isEqualTo(new Rotation(0, 0, 0, List.of()));
  }

  @Test
  void oneSortieNeedsOneAircraft() {
    assertThat(checked(List.of(duty(1, "pad", 2, 30, 3)), new Aircraft(40), 0.5))
        .isEqualTo(new Rotation(1, 1, 1, List.of(new Sortie("d1", "a1", "b1", -2, 0, 30, 33))));
  }

  @Test
  void aShortServiceNeedsFewerThanALongOne() {
    List<Duty> far = List.of(duty(1, "pad", 10, 7, 10));
    assertCounts(checked(far, new Aircraft(40), 0.2), 2, 2);
    assertCounts(checked(far, new Aircraft(40), 12), 6, 15);
  }

  @Test
  void matchesTheBestKnownRotations() {
    Aircraft gap = new Aircraft(32);
    assertCounts(checked(List.of(flat(1, "pad", gap, 45, 883.93, 115)), gap, 4), 2, 5);
    Aircraft hills = new Aircraft(40);
    assertCounts(checked(List.of(flat(1, "road", hills, 30, 896.89, 120)), hills, 2), 2, 4);
    Aircraft twelve = new Aircraft(35, 12, 3, 2, 1.2, 0.2, 1, 5, 75);
    List<Duty> four =
        List.of(
            flat(1, "east", twelve, 40, 302.85, 120),
            flat(2, "east", twelve, 40, 449.61, 120),
            flat(3, "west", twelve, 40, 449.99, 120),
            flat(4, "west", twelve, 40, 119.13, 120));
    assertCounts(checked(four, twelve, 12), 6, 18);
  }

  @Test
  void tethersWithNoHandoverOrSwapShareOneSpareAndFlyFullSorties() {
    List<Duty> duties = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      duties.add(duty(i, "pad", 0.2, 25, 0.3));
    }
    Rotation rotation = checked(duties, type(0, 0, 0), 4);
    assertCounts(rotation, 11, 11);
    assertThat(rotation.sorties()).hasSize(100);
  }

  @Test
  void aLongStayFitsBetweenTheReliefsOfAShortOne() {
    List<Duty> duties =
        List.of(duty(1, "pad", 2, 11, 2), duty(2, "pad", 0.5, 200, 0.5), duty(3, "pad", 1, 90, 1));
    assertCounts(checked(duties, type(1, 1, 1), 24), 4, 4);
  }

  @Test
  void copesWithManyDutiesAndWithAMonth() {
    Random random = new Random(3);
    Aircraft aircraft = new Aircraft(35);
    Rotation many = checked(randomDuties(random, 200, 1, aircraft), aircraft, 24);
    assertThat(many.aircraft()).isLessThanOrEqualTo(many.aircraftAtLeast() + 5);
    List<Duty> few = randomDuties(random, 4, 1, aircraft);
    assertThat(checked(few, aircraft, 720)).isEqualTo(Timetable.of(few, aircraft, 720));
  }

  @Test
  void refusesAbsurdlyManySorties() {
    List<Duty> brief = List.of(duty(1, "pad", 9, 1 + 1e-9, 9));
    assertThatThrownBy(() -> Timetable.of(brief, new Aircraft(30), 4))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("d1", "20,000", "1.00 minutes on station");
    assertThat(Timetable.aircraftAtLeast(brief, new Aircraft(30), 4)).isGreaterThan(100);
    List<Duty> crowd = randomDuties(new Random(1), 1000, 1, new Aircraft(35));
    assertThatThrownBy(() -> Timetable.of(crowd, new Aircraft(35), 720))
        .hasMessageContaining("the limit is 1,000,000");
  }

  @Test
  void randomTimetablesKeepTheRulesAndMostMeetTheBound() {
    Random random = new Random(1);
    int met = 0;
    for (int i = 0; i < 500; i++) {
      Aircraft aircraft =
          new Aircraft(
              25 + 35 * random.nextDouble(),
              10,
              3,
              2,
              1.2,
              0.2,
              random.nextInt(3),
              random.nextInt(11),
              random.nextInt(121));
      List<Duty> duties =
          randomDuties(random, 1 + random.nextInt(8), 1 + random.nextInt(2), aircraft);
      Rotation rotation = checked(duties, aircraft, 0.25 * Math.pow(96, random.nextDouble()));
      assertThat(rotation.aircraft() - rotation.aircraftAtLeast()).isBetween(0, 2);
      met += rotation.aircraft() == rotation.aircraftAtLeast() ? 1 : 0;
    }
    assertThat(met).as("rotations of 500 that meet the bound").isGreaterThanOrEqualTo(400);
  }

  @Test
  void noTimetableBeatsTheBoundAndFewBeatTheRotation() {
    Random random = new Random(2);
    int met = 0;
    int fewestAircraft = 0;
    int fewestOfBoth = 0;
    for (int i = 0; i < 1000; i++) {
      int handover = random.nextInt(2);
      Aircraft aircraft = type(handover, random.nextInt(3), random.nextInt(9));
      List<Duty> duties = new ArrayList<>();
      for (int d = random.nextInt(3); d >= 0; d--) {
        int stay = handover + 2 + random.nextInt(11);
        duties.add(duty(d, "pad", 1 + random.nextInt(2), stay, 1 + random.nextInt(2)));
      }
      int minutes = 4 + random.nextInt(duties.size() == 3 ? 11 : 19);
      Rotation rotation = checked(duties, aircraft, minutes / 60.0);
      int flown = rotation.aircraft();
      assertThat(Exhaustive.canFly(duties, aircraft, minutes, rotation.aircraftAtLeast() - 1, 99))
          .as("%s for %d minutes with %s", duties, minutes, aircraft)
          .isFalse();
      met += flown == rotation.aircraftAtLeast() ? 1 : 0;
      if (!Exhaustive.canFly(duties, aircraft, minutes, flown - 1, 99)) {
        fewestAircraft++;
        int fewer = rotation.batteries() - 1;
        fewestOfBoth += Exhaustive.canFly(duties, aircraft, minutes, flown, fewer) ? 0 : 1;
      }
    }
    assertThat(met).as("rotations of 1000 that meet the bound").isGreaterThanOrEqualTo(910);
    assertThat(fewestAircraft).isGreaterThanOrEqualTo(970);
    assertThat(fewestOfBoth).isGreaterThanOrEqualTo(955);
  }

  private static void assertCounts(Rotation rotation, int aircraft, int batteries) {
    assertThat(List.of(rotation.aircraft(), rotation.aircraftAtLeast(), rotation.batteries()))
        .containsExactly(aircraft, aircraft, batteries);
  }

  /** Returns the rotation, having checked each of its rules. */
  private static Rotation checked(List<Duty> duties, Aircraft aircraft, double hours) {
    Rotation rotation = Timetable.of(duties, aircraft, hours);
    Map<String, Duty> byDrone = new HashMap<>();
    duties.forEach(duty -> byDrone.put(duty.drone(), duty));
    Map<String, Sortie> last = new HashMap<>();
    double takeOff = Double.NEGATIVE_INFINITY;
    for (Sortie sortie : rotation.sorties()) {
      Flight.Minutes minutes = Objects.requireNonNull(byDrone.get(sortie.drone())).minutes();
      Sortie before = last.put(sortie.drone(), sortie);
      inOrder(takeOff, sortie.takeOff());
      inOrder(sortie.arrive(), before == null ? 0 : before.leave() - aircraft.handoverMinutes());
      inOrder(sortie.takeOff() + minutes.out(), sortie.arrive());
      inOrder(sortie.arrive(), sortie.leave());
      inOrder(sortie.leave() + minutes.back(), sortie.land());
      inOrder(
          sortie.land(), sortie.takeOff() + minutes.out() + minutes.onStation() + minutes.back());
      takeOff = sortie.takeOff();
    }
    assertThat(last.keySet()).isEqualTo(byDrone.keySet());
    last.values().forEach(sortie -> inOrder(60 * hours, sortie.leave()));
    assertThat(countRested(rotation, Sortie::aircraft, aircraft.swapMinutes(), byDrone))
        .isEqualTo(rotation.aircraft())
        .isGreaterThanOrEqualTo(rotation.aircraftAtLeast());
    assertThat(countRested(rotation, Sortie::battery, aircraft.chargeMinutes(), byDrone))
        .isEqualTo(rotation.batteries());
    return rotation;
  }

  /** Counts the aircraft or batteries, and checks that each rests and stays at its base. */
  private static int countRested(
      Rotation rotation, Function<Sortie, String> id, double rest, Map<String, Duty> byDrone) {
    Map<String, Sortie> last = new HashMap<>();
    for (Sortie sortie : rotation.sorties()) {
      Sortie before = last.put(id.apply(sortie), sortie);
      if (before != null) {
        inOrder(before.land() + rest, sortie.takeOff());
        assertThat(Objects.requireNonNull(byDrone.get(sortie.drone())).base())
            .isEqualTo(Objects.requireNonNull(byDrone.get(before.drone())).base());
      }
    }
    return last.size();
  }

  private static void inOrder(double earlier, double later) {
    if (!(earlier <= later + TOLERANCE)) {
      throw new AssertionError("minute " + earlier + " should not be after " + later);
    }
  }

  private static List<Duty> randomDuties(Random random, int count, int bases, Aircraft aircraft) {
    List<Duty> duties = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      duties.add(flat(i, "p" + random.nextInt(bases), aircraft, 40, random.nextInt(2500), 120));
    }
    return duties;
  }

  /** A duty over flat ground: straight up to {@code rise}, and then one leg to height {@code z}. */
  private static Duty flat(int id, String base, Aircraft a, double rise, double metres, double z) {
    double along = metres / a.speedMps();
    double out = (rise / a.climbMps() + Math.max(along, (z - rise) / a.climbMps())) / 60;
    double back = (rise / a.descentMps() + Math.max(along, (z - rise) / a.descentMps())) / 60;
    double stay = a.hoverMinutes() * (1 - a.reserve()) - a.transitPower() * (out + back);
    return duty(id, base, out, stay, back);
  }

  private static Duty duty(int id, String base, double out, double onStation, double back) {
    return new Duty("d" + id, base, new Flight.Minutes(out, onStation, back));
  }

  private static Aircraft type(double handover, double swap, double charge) {
    return new Aircraft(30, 10, 3, 2, 1.2, 0.2, handover, swap, charge);
  }
}
