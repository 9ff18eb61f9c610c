package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.master.MasterLp;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.space.Box;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best fractional fleet on the columns seen so far, within one branch. Its duals are the next
 * charges, and its weights suggest plans and splits. No bound rests on it.
 */
final class RestrictedMaster {
  /** Besides a few for each drone, this many columns are kept. */
  private static final int SPARE = 12;

  private static final int FOR_EACH_DRONE = 4;

  /** Whole columns are needed in greater numbers: some more for each place, up to this many. */
  private static final int MOST_FOR_PLACES = 120;

  private static final int FOR_EACH_PLACE = 4;

  /** A column of less weight is taken to be unused. */
  private static final double LEAST_WEIGHT = 1e-3;

  /** A crowding limit is broken once the fleet's shares of it pass this. */
  private static final double CROWDED = 1.1;

  private static final int WAYS_ASIDE = 4;

  /**
   * One solution takes up to this many columns from the pool, and it is solved up to this often.
   */
  private static final int RECALLED = 8;

  private static final int MOST_PASSES = 4;

  /** A crowding limit is dropped once the fleet's shares of it are below this. */
  private static final double IDLE_ROOM = 0.8;

  /** What a column is taken for once the time is up. */
  private static final DronePlacement.Appraisal UNSEEN =
      new DronePlacement.Appraisal(0, new BitSet());

  /** A column's weight in the fractional fleet, and the index of its cell. */
  record Share(Column column, int cell, double weight) {
    DronePlacement placement() {
      return column.placement();
    }
  }

  /** A column in one cell, with every place that has been in its view. */
  private record Entry(Column column, int cell, BitSet places) {}

  private final FleetProblem problem;
  private final FleetBranch branch;
  private final Deadline deadline;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Crowding> rooms;
  private final List<BackhaulLink> scarce = new ArrayList<>();
  private List<Share> shares = List.of();
  private Charges charges;
  private double value;

  /** The entries from this index on are new since the last solution. */
  private int appraised;

  /** Starts from a branch's charges, with those of its columns that keep its rules. */
  RestrictedMaster(FleetProblem problem, FleetBranch branch, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    this.branch = branch;
    charges = branch.charges();
    rooms = new ArrayList<>(charges.rooms());
    branch.columns().forEach(column -> add(column, new int[0]));
  }

  boolean isWhole() {
    return branch.whole();
  }

  /** Adds a column for a drone, and returns whether it needed one. */
  boolean add(Allocation drone) {
    if (entries.stream().anyMatch(entry -> entry.column.covers(drone))) {
      return false;
    }
    DronePlacement placement =
        entries.stream()
            .map(Entry::column)
            .filter(column -> column.stands(drone.station(), drone.position()))
            .map(Column::placement)
            .findFirst()
            .orElseGet(() -> new DronePlacement(problem, drone.station(), drone.position()));
    add(
        new Column(
            placement,
            isWhole() ? Optional.of(drone.under(problem.objective())) : Optional.empty()),
        drone.tags());
    return true;
  }

  /** Adds a column to every cell that holds it: two, if it lies on the border between them. */
  private void add(Column column, int[] sold) {
    List<Quotas.Cell> cells = branch.quotas().cells();
    boolean allowed =
        column.drone().stream().allMatch(drone -> Pairing.allAllow(branch.pairings(), drone));
    for (int cell = 0; cell < cells.size() && allowed; cell++) {
      if (cells.get(cell).holds(column.placement().station(), column.placement().position())) {
        BitSet places = new BitSet();
        IntStream.of(sold).map(Shortlist::placeOf).forEach(places::set);
        entries.add(new Entry(column, cell, places));
      }
    }
  }

  /**
   * Adds the crowding limits that the last solution breaks, and says whether there were any. It
   * leaves out one that drones could keep by stepping aside for less than some profit, since that
   * would only cost rounds.
   */
  boolean addCrowding(double worthwhile, Crew crew) {
    List<Share> fleet = used();
    Objective charged = problem.objective().less(charges.users());
    boolean added = false;
    for (Crowding room : Crowding.brokenBy(fleet, problem.separation(), CROWDED)) {
      DronePlacement middle =
          Collections.max(
                  fleet,
                  Comparator.comparingDouble(
                      share -> share.weight * room.shareAt(share.placement().position())))
              .placement();
      double excess = room.load(fleet) - 1;
      List<DronePlacement> aside = aside(room, middle.station());
      double[] values =
          aside.stream().mapToDouble(each -> each.appraise(charged).value()).toArray();
      double apart = 0;
      for (int i = 0; i < values.length; i += 2) {
        apart = Math.max(apart, values[i] + values[i + 1]);
      }
      if (excess * excess * (2 * middle.appraise(charged).value() - apart) > worthwhile) {
        rooms.add(room);
        added = true;
        List<Function<Worker, Allocation>> jobs = new ArrayList<>();
        aside.forEach(
            at ->
                jobs.add(
                    worker -> worker.allocate(charged, at.station(), at.position(), deadline)));
        crew.run(jobs).forEach(this::add);
      }
    }
    return added;
  }

  /**
   * Returns pairs of allowed placements that are the separation apart, on either side of a room.
   */
  private List<DronePlacement> aside(Crowding room, BackhaulLink station) {
    Box region = problem.region();
    double z = room.aboveSea() - problem.separation().ground().heightAt(room.x(), room.y());
    double half = problem.separation().metres() / 2;
    List<DronePlacement> pairs = new ArrayList<>();
    for (int way = 0; way < WAYS_ASIDE; way++) {
      double east = half * Math.cos(Math.PI * way / WAYS_ASIDE);
      double north = half * Math.sin(Math.PI * way / WAYS_ASIDE);
      Position one = region.nearest(room.x() + east, room.y() + north, z);
      Position other = region.nearest(room.x() - east, room.y() - north, z);
      if (one.groundDistance(other) > 1.8 * half
          && problem.airspace().allows(one)
          && problem.airspace().allows(other)) {
        pairs.add(new DronePlacement(problem, station, one));
        pairs.add(new DronePlacement(problem, station, other));
      }
    }
    return pairs;
  }

  /** Values every column under some charges, widens their views, and lists them best first. */
  List<Pricing.Known> appraise(Charges at, Crew crew) {
    return appraise(at, entries, crew);
  }

  private List<Pricing.Known> appraise(Charges at, List<Entry> some, Crew crew) {
    Objective charged = problem.objective().less(at.users());
    List<Function<Worker, DronePlacement.Appraisal>> jobs = new ArrayList<>();
    some.forEach(
        entry -> jobs.add(worker -> deadline.expired() ? UNSEEN : entry.column.appraise(charged)));
    List<DronePlacement.Appraisal> appraisals = crew.run(jobs);
    List<Pricing.Known> known = new ArrayList<>();
    for (int s = 0; s < some.size(); s++) {
      Column column = some.get(s).column;
      some.get(s).places.or(appraisals.get(s).inView());
      known.add(
          new Pricing.Known(
              column, appraisals.get(s).value() - (double) at.at(column.placement().position())));
    }
    known.sort(Comparator.comparingDouble(Pricing.Known::value).reversed());
    return known;
  }

  /**
   * Solves the program, again with any better columns from a pool, and then drops the columns and
   * the crowding limits that matter least.
   */
  void solve(double tolerance, List<ColumnPool.Entry> pool, Crew crew) {
    if (entries.isEmpty()) {
      return;
    }
    int places = charges.users().length;
    MasterLp.Solution solution;
    int passes = 0;
    do {
      appraise(charges, entries.subList(appraised, entries.size()), crew);
      appraised = entries.size();
      solution = program().solve(tolerance, deadline);
      charges = chargesOf(solution);
    } while (++passes < MOST_PASSES && recall(pool, solution, tolerance * solution.value()));
    value = solution.value();
    double[] weights = solution.weights();
    shares =
        IntStream.range(0, entries.size())
            .mapToObj(s -> new Share(entries.get(s).column, entries.get(s).cell, weights[s]))
            .sorted(Comparator.comparingDouble(Share::weight).reversed())
            .toList();
    rooms.removeIf(room -> room.load(shares) < IDLE_ROOM);
    charges = charges.keeping(rooms);

    int most =
        SPARE
            + FOR_EACH_DRONE * branch.quotas().drones()
            + 2 * rooms.size()
            + (isWhole() ? Math.min(MOST_FOR_PLACES, FOR_EACH_PLACE * places) : 0);
    double least = shares.size() <= most ? 0 : Math.min(0.01, shares.get(most - 1).weight);
    for (int s = entries.size() - 1; s >= 0; s--) {
      if (weights[s] < least) {
        entries.remove(s);
      }
    }
    appraised = entries.size();
  }

  /** Returns what the columns would be worth in a part of the branch. */
  double valueWithin(FleetBranch part) {
    RestrictedMaster narrower = new RestrictedMaster(problem, part, deadline);
    IdentityHashMap<Column, BitSet> views = new IdentityHashMap<>();
    entries.forEach(entry -> views.put(entry.column, entry.places));
    narrower.entries.forEach(entry -> entry.places.or(views.get(entry.column)));
    return narrower.entries.isEmpty() ? 0 : narrower.program().solve(2e-4, deadline).value();
  }

  private Charges chargesOf(MasterLp.Solution solution) {
    Objective prices = problem.objective();
    long[] users = new long[prices.placeCount()];
    Arrays.setAll(users, place -> within(solution.charges()[place], prices.highest(place)));
    long[] rents = new long[rooms.size()];
    Arrays.setAll(rents, room -> within(solution.prices()[firstRoom() + room], prices.ceiling()));
    return new Charges(users, List.copyOf(rooms), rents);
  }

  private static long within(double dual, long most) {
    return Math.max(0, Math.min(most, (long) dual));
  }

  private MasterLp program() {
    List<MasterLp.Facility> facilities = new ArrayList<>();
    for (Entry entry : entries) {
      DronePlacement at = entry.column.placement();
      BackhaulLink station = at.station();
      if (station.channels() < branch.quotas().drones() && !scarce.contains(station)) {
        scarce.add(station);
      }
      facilities.add(
          new MasterLp.Facility(
              entry.column.options(problem.objective(), entry.places),
              uses(entry.cell, station, at.position())));
    }
    IntStream limits =
        Stream.of(
                Stream.of(branch.quotas().drones()),
                branch.quotas().caps().stream(),
                rooms.stream().map(room -> 1),
                scarce.stream().map(link -> link.channels()))
            .flatMapToInt(each -> each.mapToInt(Integer::intValue));
    return new MasterLp(
        problem.objective().counts(), facilities, limits.asDoubleStream().toArray());
  }

  /**
   * The program's limits are on the drones, the quotas, the rooms, and the channels that can run
   * out.
   */
  private List<MasterLp.Use> uses(int cell, BackhaulLink station, Position position) {
    List<MasterLp.Use> uses = new ArrayList<>(List.of(new MasterLp.Use(0, 1)));
    branch
        .quotas()
        .cells()
        .get(cell)
        .quotas()
        .forEach(quota -> uses.add(new MasterLp.Use(1 + quota, 1)));
    for (int room = 0; room < rooms.size(); room++) {
      double share = rooms.get(room).shareAt(position);
      if (share > 0) {
        uses.add(new MasterLp.Use(firstRoom() + room, share));
      }
    }
    if (scarce.contains(station)) {
      uses.add(new MasterLp.Use(firstRoom() + rooms.size() + scarce.indexOf(station), 1));
    }
    return uses;
  }

  private int firstRoom() {
    return 1 + branch.quotas().caps().size();
  }

  /**
   * Adds the pool's drones that would gain most at a solution's duals, and says whether any would.
   */
  private boolean recall(
      List<ColumnPool.Entry> pool, MasterLp.Solution solution, double worthwhile) {
    Objective charged = problem.objective().less(charges.users());
    List<Quotas.Cell> cells = branch.quotas().cells();
    List<Map.Entry<Allocation, Double>> gains = new ArrayList<>();
    for (ColumnPool.Entry entry : pool) {
      Allocation drone = entry.drone();
      double gain = (double) entry.profit(charged);
      for (int cell = 0; cell < cells.size() && gain > solution.prices()[0] + worthwhile; cell++) {
        if (cells.get(cell).holds(drone.station(), drone.position())
            && Pairing.allAllow(branch.pairings(), drone)) {
          for (MasterLp.Use use : uses(cell, drone.station(), drone.position())) {
            gain -= use.amount() * solution.prices()[use.limit()];
          }
          gains.add(Map.entry(drone, gain));
          break;
        }
      }
    }
    gains.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    int added = 0;
    for (int i = 0;
        i < gains.size() && added < RECALLED && gains.get(i).getValue() > worthwhile;
        i++) {
      added += add(gains.get(i).getKey()) ? 1 : 0;
    }
    return added > 0;
  }

  Charges charges() {
    return charges;
  }

  double value() {
    return value;
  }

  /** Returns the last solution, by falling weight. */
  List<Share> shares() {
    return shares;
  }

  /** Returns the part of it that has any weight to speak of. */
  List<Share> used() {
    return shares.stream().filter(share -> share.weight > LEAST_WEIGHT).toList();
  }

  List<Column> columns() {
    Set<Column> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return entries.stream().map(Entry::column).filter(seen::add).toList();
  }
}
