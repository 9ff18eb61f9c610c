package dev.skycell.study.internal.design;

import dev.skycell.internal.search.Method;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A study: every combination of its settings, several times over, by every method.
 *
 * <p>Instances are numbered, and so are rows: an instance's methods in order, then the next
 * instance's. Neither is ever listed, so a design of any size takes no memory.
 *
 * @param seed what every instance's seed comes from
 * @param replications how many scenarios are drawn for each combination
 * @param sweeps the canonical values of each factor that it sets
 * @param searches the labels of the searches to run
 * @param solvers the backends to run each on
 * @param grids the grid sizes to run GSS with
 * @param gap the global search's gap
 * @param timeLimitSeconds the limit on each search. A sweep of it, or of the gap, takes its place
 * @param siteFiles the digest of each file of the user's own site; empty if crowds are generated
 */
public record Design(
    long seed,
    int replications,
    Map<Factor, List<String>> sweeps,
    List<String> searches,
    List<String> solvers,
    List<Integer> grids,
    double gap,
    double timeLimitSeconds,
    Map<String, String> siteFiles) {

  private static final double MAX_ROWS = 1e9;

  /** Checks the values. */
  public Design {
    Map<Factor, List<String>> ordered = new TreeMap<>(Comparator.comparingInt(Factor.ALL::indexOf));
    ordered.putAll(sweeps);
    sweeps = Collections.unmodifiableMap(new LinkedHashMap<>(ordered));
    Require.between("replications", replications, 1, MAX_ROWS);
    Setting.GAP.check(gap);
    Require.between("time-limit", timeLimitSeconds, 0, 1e9);
    grids.forEach(Setting.GRID::check);
    boolean fleet = sweeps.containsKey(Factor.DRONES);
    searches.forEach(search -> requireSuitable(search, fleet));
    double rows =
        (double) replications
            * distinct("searches", searches)
            * distinct("solvers", solvers)
            * distinct("grid", grids);
    for (Map.Entry<Factor, List<String>> sweep : sweeps.entrySet()) {
      rows *= distinct(sweep.getKey().label(), sweep.getValue());
    }
    Require.between("the number of rows", rows, 1, MAX_ROWS);
  }

  private static void requireSuitable(String search, boolean fleet) {
    List<String> suitable = Method.labels(Method.suiting(fleet));
    if (!suitable.contains(search) && Method.labels(Method.suiting(!fleet)).contains(search)) {
      String fix = fleet ? "a single drone; leave out drones" : "a fleet; set drones";
      throw new IllegalArgumentException(
          "search '"
              + search
              + "' places "
              + fix
              + ", or use one of "
              + String.join(", ", suitable));
    }
    Require.named("search", search, suitable, suitable);
  }

  static int distinct(String name, List<?> values) {
    if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
      throw new IllegalArgumentException(name + " must have at least one value, and none twice");
    }
    return values.size();
  }

  /** Returns the paper's experiment, with the global search in place of BARON. */
  public static Design paper() {
    return new DesignBuilder().build();
  }

  /** Returns whether it runs on the user's own site. */
  public boolean hasSite() {
    return !siteFiles.isEmpty();
  }

  /** Returns whether it plans fleets. */
  public boolean hasFleet() {
    return sweeps.containsKey(Factor.DRONES);
  }

  public List<String> values(Factor setting) {
    return Objects.requireNonNull(sweeps.get(setting));
  }

  public List<StudyMethod> methods() {
    List<StudyMethod> methods = new ArrayList<>();
    for (String search : searches) {
      for (int grid : search.equals(Method.GSS.label()) ? grids : List.of(0)) {
        solvers.forEach(solver -> methods.add(new StudyMethod(search, solver, grid)));
      }
    }
    return methods;
  }

  public int instanceCount() {
    return sweeps.values().stream().mapToInt(List::size).reduce(replications, Math::multiplyExact);
  }

  public int rowCount() {
    return instanceCount() * methods().size();
  }

  /** Returns the instance with a number. The replication changes fastest, and the users slowest. */
  public Instance instance(int number) {
    Map<Factor, String> chosen = new LinkedHashMap<>();
    int stride = instanceCount();
    for (Factor setting : sweeps.keySet()) {
      stride /= values(setting).size();
      chosen.put(setting, values(setting).get(number / stride % values(setting).size()));
    }
    return new Instance(new Combination(chosen), number % replications + 1, seed);
  }

  /** Returns the number of an instance, or -1 if the design has no such instance. */
  public int numberOf(Instance instance) {
    int combination = indexOf(instance.combination(), setting -> true);
    return combination < 0 || instance.replication() < 1 || instance.replication() > replications
        ? -1
        : combination * replications + instance.replication() - 1;
  }

  /** Returns the number of an instance's row for a method, or -1 if the design has no such row. */
  public int rowOf(Instance instance, StudyMethod method) {
    List<StudyMethod> methods = methods();
    int number = numberOf(instance);
    return number < 0 || !methods.contains(method)
        ? -1
        : number * methods.size() + methods.indexOf(method);
  }

  /**
   * Numbers the combinations of the settings that shape the draw. Crowds of one stratum are drawn
   * alike.
   */
  public int stratumOf(Instance instance) {
    return indexOf(instance.combination(), Factor::shapesTheDraw);
  }

  /**
   * Numbers the draws. Instances that differ only in radio settings or the ceiling share a crowd.
   */
  public int crowdOf(Instance instance) {
    return stratumOf(instance) * replications + instance.replication() - 1;
  }

  private int indexOf(Combination combination, Predicate<Factor> counted) {
    int number = 0;
    for (Factor setting : sweeps.keySet()) {
      int index = values(setting).indexOf(combination.get(setting));
      if (index < 0) {
        return -1;
      }
      number = counted.test(setting) ? number * values(setting).size() + index : number;
    }
    return number;
  }

  /** Returns the settings that have more than one value. */
  public List<Factor> swept() {
    return sweeps.keySet().stream().filter(setting -> values(setting).size() > 1).toList();
  }

  /** Names a method by what sets it apart in this study. */
  public String name(StudyMethod method) {
    return method.search()
        + (grids.size() > 1 && method.grid() > 0 ? ", grid " + method.grid() : "")
        + (solvers.size() > 1 ? " on " + method.solver() : "");
  }
}
