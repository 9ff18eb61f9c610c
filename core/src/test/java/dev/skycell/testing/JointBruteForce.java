package dev.skycell.testing;

import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The best fleet on some positions, by trying every way to share the users among the stations'
 * channels. It calls no code of the product, and is for a handful of users. With a separation, it
 * keeps only positions that are apart from those before them, and flies one drone at most at each.
 */
public final class JointBruteForce {

  private static final int MOST_APART = 14;

  private final List<Station> feeds;
  private final int sets;

  /** For each position, station and set of users: the most that one drone earns from them. */
  private final List<double[][]> alone = new ArrayList<>();

  private int reached;

  public JointBruteForce(Scenario scenario, List<Position> positions) {
    sets = 1 << scenario.users().size();
    BruteForce one = new BruteForce(scenario);
    feeds = one.feeds();
    List<Position> kept = new ArrayList<>();
    double[][] anywhere = new double[feeds.size()][sets];
    for (Position position : positions) {
      double[][] here =
          scenario.separationMetres() > 0 ? new double[anywhere.length][sets] : anywhere;
      for (BruteForce.Sale sale : one.salesAbove(position, 0)) {
        int set = 0;
        for (int user = 0; user < sale.tiers().size(); user++) {
          set |= sale.tiers().get(user) < 0 ? 0 : 1 << user;
        }
        double[] best = here[feeds.indexOf(sale.station())];
        best[set] = Math.max(best[set], sale.profit());
        reached |= set;
      }
      if (here != anywhere
          && kept.size() < MOST_APART
          && kept.stream().allMatch(other -> one.areApart(other, position))) {
        kept.add(position);
        alone.add(here);
      }
    }
    if (scenario.separationMetres() == 0) {
      alone.addAll(Collections.nCopies(scenario.drones().orElseThrow(), anywhere));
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
    // For each list of the stations in use, in order: the most that each set of users earns.
    Map<List<Integer>, double[]> best = new HashMap<>(Map.of(List.of(), new double[sets]));
    for (double[][] here : alone) {
      Map.copyOf(best)
          .forEach(
              (used, fewer) -> {
                for (int j = 0; j < here.length && used.size() < drones; j++) {
                  if (Collections.frequency(used, j) < feeds.get(j).channels()) {
                    List<Integer> more =
                        Stream.concat(used.stream(), Stream.of(j)).sorted().toList();
                    best.put(more, withOneMore(best.getOrDefault(more, fewer), fewer, here[j]));
                  }
                }
              });
    }
    return best.values().stream().mapToDouble(earned -> earned[sets - 1]).max().orElseThrow();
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
    return (reached >> user & 1) == 1;
  }
}
