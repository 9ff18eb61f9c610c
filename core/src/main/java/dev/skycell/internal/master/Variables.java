package dev.skycell.internal.master;

import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.OptionTable;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link MasterLp} in standard form: where each variable lies in one vector, and its
 * coefficients. Immutable.
 *
 * <p>A <em>pair</em> is a facility with one of its places. Its variables are a slack, and then its
 * options. After all pairs come the places' slacks, the limits' slacks, and each facility's two
 * slacks and weight. The dual value of a row is the reduced cost of its slack.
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

  /** For each place, how many facilities list it. */
  final int[] listed;

  /** Where the places' slacks start. */
  final int placeSlacks;

  /** Where the facilities' variables start. */
  final int facilitySlacks;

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
    facilitySlacks = placeSlacks + lp.counts().length + lp.limits().length;
    count = facilitySlacks + 3 * facilities;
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
    listed = new int[lp.counts().length];
    for (int place : placeOf) {
      listed[place]++;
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
    return facilitySlacks + 3 * facility + which;
  }

  int limitSlack(int limit) {
    return placeSlacks + listed.length + limit;
  }

  List<MasterLp.Use> usesOf(int facility) {
    return lp.facilities().get(facility).uses();
  }
}
