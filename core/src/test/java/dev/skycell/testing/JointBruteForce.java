package dev.skycell.testing;

import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The best fleet on some positions, by trying every way to share the users among the stations'
 * channels. It calls no code of the product, and is for a handful of users. It keeps no separation,
 * so a true bound on fleets holds for it only because that drops the separation too.
 */
public final class JointBruteForce {

  private final Scenario scenario;
  private final int sets;

  /** For each station and each set of users: the most that one drone earns from them. */
  private final Map<Station, double[]> alone = new HashMap<>();

  public JointBruteForce(Scenario scenario, List<Position> positions) {
    this.scenario = scenario;
    sets = 1 << scenario.users().size();
    scenario.stations().forEach(station -> alone.put(station, new double[sets]));
    BruteForce one = new BruteForce(scenario);
    for (Position position : positions) {
      for (BruteForce.Sale sale : one.salesAbove(position, 0)) {
        int set = 0;
        for (int user = 0; user < sale.tiers().size(); user++) {
          set |= sale.tiers().get(user) < 0 ? 0 : 1 << user;
        }
        double[] best = alone.get(sale.station());
        best[set] = Math.max(best[set], sale.profit());
      }
    }
  }

  /** Returns the open points of a grid over the area and the altitudes. */
  public static List<Position> grid(Scenario scenario, int across, int levels) {
    Rules rules = new Rules(scenario);
    Area area = scenario.area();
    AltitudeRange range = scenario.altitude();
    List<Position> points = new ArrayList<>();
    for (int i = 0; i < across; i++) {
      for (int j = 0; j < across; j++) {
        for (int k = 0; k < levels; k++) {
          points.add(
              rules.clamp(
                  area.xMin() + area.width() * i / (across - 1),
                  area.yMin() + area.depth() * j / (across - 1),
                  range.min() + (range.max() - range.min()) * k / (levels - 1)));
        }
      }
    }
    return points.stream().distinct().filter(rules::surelyOpen).toList();
  }

  /** Returns the most that some drones earn together. */
  public double profit(int drones) {
    double[][] best = new double[drones + 1][sets];
    for (Station station : scenario.stations()) {
      for (int channel = 0; channel < Math.min(drones, station.channels()); channel++) {
        for (int count = drones; count > 0; count--) {
          best[count] = withOneMore(best[count], best[count - 1], alone.get(station));
        }
      }
    }
    return best[drones][sets - 1];
  }

  /** Returns the most that a drone of this earns together with one of another, on any stations. */
  public double profitBeside(JointBruteForce other) {
    return withOneMore(new double[sets], anyStation(), other.anyStation())[sets - 1];
  }

  private double[] anyStation() {
    double[] best = new double[sets];
    for (double[] own : alone.values()) {
      best = withOneMore(best, new double[sets], own);
    }
    return best;
  }

  private double[] withOneMore(double[] without, double[] fewer, double[] one) {
    double[] best = without.clone();
    for (int set = 0; set < sets; set++) {
      best[set] = Math.max(best[set], fewer[set]);
      for (int own = set; own > 0; own = (own - 1) & set) {
        best[set] = Math.max(best[set], one[own] + fewer[set & ~own]);
      }
    }
    return best;
  }

  /** Returns whether some position serves a user. */
  public boolean reaches(int user) {
    return alone.values().stream().anyMatch(best -> best[1 << user] > 0);
  }
}
