package dev.skycell.internal.master;

import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.OptionTable;
import java.util.Arrays;

/**
 * A {@link MasterLp} in standard form: where each variable lies in one vector, and its
 * coefficients. Immutable.
 *
 * <p>A <em>pair</em> is a facility with one of its places. Its variables are a slack, and then its
 * options. After all pairs come the places' slacks; each facility's two slacks and weight; and the
 * limits' slacks. The dual value of a row is the reduced cost of its slack.
 */
final class Variables {

  /** Within a facility's three variables. */
  static final int FIRST = 0;

  static final int SECOND = 1;
  static final int WEIGHT = 2;

  final MasterLp lp;
  final int facilities;
  final int[] firstPair;
  final int[] firstVariable;
  final int[] placeOf;
  final int[] facilityOf;

  /** For each pair, the share of its place that its copies are. Its variables count in those. */
  final double[] share;

  final double[] profit;
  final double[] first;
  final double[] second;

  /** The mean profit of an option, which is the unit of {@link #profit}. */
  final double unit;

  /** For each place, its pairs in rising order; empty for one that no facility lists. */
  final int[][] pairsOf;

  /** Where the places' slacks start. */
  final int placeSlacks;

  /** Where the facilities' and limits' variables start. */
  final int dense;

  final int count;

  Variables(MasterLp lp) {
    this.lp = lp;
    facilities = lp.facilities().size();
    firstPair = new int[facilities + 1];
    int options = 0;
    for (int s = 0; s < facilities; s++) {
      OptionTable table = lp.facilities().get(s).options();
      firstPair[s + 1] = firstPair[s] + table.groupCount();
      options += table.optionCount();
    }
    int pairs = firstPair[facilities];
    placeSlacks = pairs + options;
    dense = placeSlacks + lp.counts().length;
    count = dense + 3 * facilities + lp.limits().length;
    firstVariable = new int[pairs + 1];
    placeOf = new int[pairs];
    facilityOf = new int[pairs];
    share = new double[pairs];
    profit = new double[placeSlacks];
    first = new double[placeSlacks];
    second = new double[placeSlacks];
    for (int s = 0; s < facilities; s++) {
      copy(s, lp.facilities().get(s).options());
    }
    unit = options == 0 ? 1 : Math.max(1, Arrays.stream(profit).sum() / options);
    Arrays.setAll(profit, v -> profit[v] / unit);
    int[] listed = new int[lp.counts().length];
    for (int place : placeOf) {
      listed[place]++;
    }
    pairsOf = new int[lp.counts().length][];
    Arrays.setAll(pairsOf, place -> new int[listed[place]]);
    for (int pair = pairs - 1; pair >= 0; pair--) {
      pairsOf[placeOf[pair]][--listed[placeOf[pair]]] = pair;
    }
  }

  private void copy(int facility, OptionTable table) {
    for (int g = 0; g < table.groupCount(); g++) {
      int pair = firstPair[facility] + g;
      int v = firstVariable[pair] + 1;
      placeOf[pair] = Shortlist.placeOf(table.tag(table.start(g)));
      facilityOf[pair] = facility;
      int copies = table.copies(g);
      share[pair] = (double) copies / lp.counts()[placeOf[pair]];
      for (int i = table.start(g); i < table.start(g + 1); i++, v++) {
        profit[v] = copies * table.profit(i);
        first[v] = copies * table.first(i);
        second[v] = copies * table.second(i);
      }
      firstVariable[pair + 1] = v;
    }
  }

  int pairs() {
    return placeOf.length;
  }

  /** Returns where one of a facility's three variables is. */
  int of(int facility, int which) {
    return dense + 3 * facility + which;
  }

  int limitSlack(int limit) {
    return dense + 3 * facilities + limit;
  }

  int[] limitsOf(int facility) {
    return lp.facilities().get(facility).limits();
  }
}
