package dev.skycell.internal.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.internal.ground.ArcLowerBound;
import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.ground.Surface;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Polytope;
import dev.skycell.radio.Channel;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Hills;
import dev.skycell.testing.RealRadios;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The bounds over terrain, against {@link BruteForce}, at points of boxes of every size. */
class TerrainBoundTest {

  private static final double SLOP_METRES = 4e-9;
  private static final int SEEDS = Integer.getInteger("scenarios", 600);

  /** With so strong a radio, no user is out of reach, so every loss is worked out. */
  private static Scenario hilly(int seed) {
    Scenario scenario = Scenarios.drifting(Scenarios.varied(seed, 8), seed);
    return Hills.under(
        scenario.toBuilder().noFly(List.of()).radio(scenario.radio().withUavPowerDbm(150)).build(),
        Scenarios.random(seed));
  }

  private static Box anyBox(Scenario scenario, Random random) {
    Position point = new Rules(scenario).draw(random);
    double side = Math.max(6, scenario.area().width());
    double size = side * Math.pow(10, (random.nextInt(5) > 0 ? -3 : -9) * random.nextDouble());
    double[] reach = random.doubles(3, -0.3, 1).map(share -> size * Math.max(0, share)).toArray();
    Box whole = new Box(scenario.area(), scenario.altitude());
    return Box.between(
        point, whole.nearest(point.x() + reach[0], point.y() + reach[1], point.z() + reach[2]));
  }

  /** Returns a corner, a point on a face or edge, or one inside. */
  private static Position within(Box box, Random random) {
    double[] t = random.doubles(3, -0.6, 1.6).toArray();
    return box.nearest(
        box.ground().xMin() + t[0] * box.ground().width(),
        box.ground().yMin() + t[1] * box.ground().depth(),
        box.heights().min() + t[2] * box.height());
  }

  private static double onPlane(LossBound.Plane plane, Box box, Position at) {
    return plane.height()
        + plane.slopeX() * (at.x() - box.centre().x())
        + plane.slopeY() * (at.y() - box.centre().y())
        + plane.slopeZ() * (at.z() - box.centre().z());
  }

  /** Returns a user's true loss in nats, counted from one metre with line of sight. */
  private static double loss(Scenario scenario, int user, Position at) {
    double db = new BruteForce(scenario).lossDb(at, scenario.users().get(user).position(), false);
    return (db - new Channel(scenario.radio()).backhaulLossDb(0, 0)) * Math.log(10) / 10;
  }

  @Test
  void linksThatShareAHeightGridEqualThoseBuiltAfresh() {
    for (int seed = 0; seed < 10; seed++) {
      Scenario scenario = hilly(seed);
      Scenario variant =
          scenario.toBuilder().driftMetres(0).stations(scenario.stations().subList(0, 1)).build();
      Links shared = new OverTerrain(variant, new OverTerrain(scenario));
      Links fresh = new OverTerrain(variant);
      Position at = new Rules(scenario).draw(Scenarios.random(seed));
      assertThat(shared.ground().under(variant.area()))
          .isEqualTo(fresh.ground().under(variant.area()));
      for (int user = 0; user < fresh.placeCount(); user++) {
        assertThat(shared.loss(user, at)).isEqualTo(fresh.loss(user, at));
      }
    }
  }

  @Test
  void theSearchAndTheFormulasAgreeAndPlansErrOnTheSafeSide() {
    int shadowed = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Scenario scenario = hilly(seed);
      Links links = new OverTerrain(scenario);
      Position at = new Rules(scenario).draw(Scenarios.random(seed));
      for (int user = 0; user < links.placeCount(); user++) {
        Position end = scenario.users().get(user).position();
        double expected = new BruteForce(scenario).terrainLossDb(at, end);
        assertThat(links.terrainLossDb(at, end).orElseThrow())
            .as("seed %d", seed)
            .isBetween(expected, expected + 1e-3);
        assertThat(links.loss(user, at))
            .as("seed %d", seed)
            .isCloseTo(loss(scenario, user, at), Offset.offset(1e-3));
        shadowed += expected > 0 ? 1 : 0;
      }
    }
    assertThat(shadowed).isGreaterThan(SEEDS / 3);
  }

  @Test
  void noBoundedLossExceedsTheTrueOne() {
    int sharpInShadow = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario scenario = hilly(seed);
      Links links = new OverTerrain(scenario);
      Random random = Scenarios.random(~seed);
      for (int i = 0; i < 12; i++) {
        Box box = anyBox(scenario, random);
        LossBound bound = links.lossOver(box, SLOP_METRES);
        for (int user = 0; user < links.placeCount(); user++) {
          LossBound.Plane plane = bound.plane(user);
          for (int k = 0; k < 5; k++) {
            Position at = within(box, random);
            double loss = loss(scenario, user, at);
            if (!(onPlane(plane, box, at) <= loss && bound.least(user) <= loss)) {
              throw new AssertionError(
                  "seed " + seed + ", user " + user + " at " + at + " in " + box);
            }
            double swing = Math.abs(onPlane(plane, box, at) - plane.height());
            sharpInShadow +=
                loss - onPlane(plane, box, at) < swing / 10
                        && links
                                .terrainLossDb(at, scenario.users().get(user).position())
                                .orElseThrow()
                            > 0
                    ? 1
                    : 0;
          }
        }
      }
    }
    assertThat(sharpInShadow)
        .as("shadowed points that a plane follows to second order")
        .isGreaterThan(20 * SEEDS);
  }

  @Test
  void noBackhaulCarriesMoreThanItsLimits() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario scenario =
          seed % 2 == 0
              ? hilly(seed)
              : RealRadios.mixed(hilly(seed).toBuilder().users(List.of()).build(), seed);
      BruteForce oracle = new BruteForce(scenario);
      Random random = Scenarios.random(~seed);
      for (BackhaulLink link : new OverTerrain(scenario).stations()) {
        for (int i = 0; i < 40; i++) {
          Box box = anyBox(scenario, random);
          Position at = within(box, random);
          double capacity = oracle.backhaulBps(at, oracle.feed(link.id()));
          // A region that is the point itself, within the box.
          Polytope column = Polytope.prism(box, List.of(new Point(at.x(), at.y())));
          BackhaulLink.Range range = link.over(box);
          double[] limits = range.limits(column, SLOP_METRES);
          double[] excess = range.shortOf(Math.max(1, (long) capacity), column, SLOP_METRES);
          int top = column.size() - 1;
          double rise = column.vertex(top).z() - column.vertex(0).z();
          double share = rise == 0 ? 0 : (at.z() - column.vertex(0).z()) / rise;
          if (!(range.least() <= capacity + 1e-6
              && link.capacityBelow(at) <= capacity + 1e-6
              && capacity <= range.most() + 1e-6
              && capacity <= limits[0] + share * (limits[top] - limits[0])
              && (capacity < 1 || excess[0] + share * (excess[top] - excess[0]) <= 0))) {
            throw new AssertionError("seed " + seed + " at " + at + " in " + box);
          }
        }
      }
    }
  }

  @Test
  void theGroundStaysWithinItsPatchAndAboveAnArcsFloor() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario scenario = hilly(seed);
      Terrain terrain = scenario.terrain().orElseThrow();
      Surface surface = (Surface) new OverTerrain(scenario).ground();
      Random random = Scenarios.random(~seed);
      for (int i = 0; i < 20; i++) {
        Box box = anyBox(scenario, random);
        Ground.Patch patch = surface.under(box.ground());
        Position from = box.centre();
        double bearing = 7 * random.nextDouble();
        double radius = 1 + scenario.area().width() * random.nextDouble();
        double sine = 0.76 * Math.pow(10, -4 * Math.pow(random.nextDouble(), 3));
        ArcLowerBound arc =
            new ArcLowerBound(
                surface, from.x(), from.y(), Math.cos(bearing), Math.sin(bearing), radius, sine);
        for (int k = 0; k < 20; k++) {
          Position at = within(box, random);
          double height = terrain.heightAt(at.x(), at.y());
          double plane =
              patch.height()
                  + patch.slopeX() * (at.x() - from.x())
                  + patch.slopeY() * (at.y() - from.y());
          double turn = Math.asin(sine * (k / 9.5 - 1));
          double onArc =
              terrain.heightAt(
                  from.x() + radius * Math.cos(bearing + turn),
                  from.y() + radius * Math.sin(bearing + turn));
          double bound =
              Math.max(arc.lowest(), arc.middle() + arc.tilt() * radius * Math.sin(turn));
          if (!(Math.abs(height - plane) <= patch.error()
              && patch.lowest() <= height
              && height <= patch.highest()
              && bound <= onArc + surface.roundoffMetres())) {
            throw new AssertionError("seed " + seed + ", draw " + i + ", point " + k);
          }
        }
      }
    }
  }

  @Test
  void aNearlyStraightArcIsBoundedOnABentGrid() {
    List<Double> column = List.of(0.2, 0.0, 0.0, 0.0, 0.0, 5e-5, 0.0, 0.0, 0.0, 0.0);
    List<Double> row = List.of(0.5, 1e-9, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
    Terrain ramp =
        Terrain.of(2, new double[] {0, 100, 0, 100}, new CellMap(new Point(0, 0), column, row));
    ArcLowerBound arc =
        new ArcLowerBound(new Surface(ramp, new Area(-1, 1, -100, 100)), -1e6, 0, 1, 0, 1e6, 1e-4);
    assertThat(arc.lowest()).isBetween(15.0, ramp.heightAt(0, 0));
  }

  @Test
  void aLossIsHopelessOnlyJustBeyondWhereTheLastTierFits() {
    for (int seed = 0; seed < 40; seed++) {
      Links links = new FlatGround(Scenarios.varied(seed, 0));
      Band band = links.stations().get(0).band();
      DoubleUnaryOperator leastNeed =
          loss ->
              IntStream.range(0, links.tiers().count())
                  .mapToDouble(k -> band.need(k, loss))
                  .min()
                  .orElseThrow();
      assertThat(leastNeed.applyAsDouble(band.hopelessLoss()))
          .isGreaterThan((double) band.boundCapacity());
      assertThat(leastNeed.applyAsDouble(band.hopelessLoss() - 0.02))
          .isLessThan((double) band.boundCapacity());
    }
  }

  @Test
  void theLossIsConcaveOnceItStarts() {
    for (double r : new double[] {0, 2e4, 3e5}) {
      for (double nu = Diffraction.CLEAR; nu < 300; nu += 0.01 * (1 + Math.abs(nu))) {
        double step = 0.01 * (1 + Math.abs(nu));
        assertThat(Diffraction.ofNu(nu + step, r))
            .isGreaterThan((Diffraction.ofNu(nu, r) + Diffraction.ofNu(nu + 2 * step, r)) / 2)
            .isGreaterThan(Diffraction.ofNu(nu, r));
      }
    }
    assertThat(Diffraction.ofNu(Diffraction.CLEAR, 0)).isPositive();
  }
}
