package dev.skycell.cli;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Position;
import dev.skycell.search.FleetSearch;
import dev.skycell.search.Search;
import dev.skycell.search.SearchOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that steer a search. */
final class SearchFlags {
  private static final SearchOptions DEFAULTS = SearchOptions.defaults();

  @Option(
      names = "--search",
      paramLabel = "NAME",
      description =
          "global (default; proves the optimum), gss (the paper's), random or centroid. For a fleet: global, greedy or kmeans.")
  private @Nullable String search;

  @Option(
      names = "--at",
      paramLabel = "X,Y,Z",
      description = "Allocates at this position instead of searching. On a map: LAT,LON,Z.")
  private @Nullable String at;

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      description =
          "Stops this near the proved bound. Default: 0; for a fleet or over terrain, 0.001.")
  private @Nullable Double gap;

  @Option(
      names = "--cover",
      paramLabel = "SHARE",
      converter = Values.Share.class,
      description = "Finds the fewest drones that serve this share of the users, as 0.9 or 90%%.")
  private @Nullable Double cover;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Values.Seconds.class,
      description =
          "Then gives the best plan so far. Also as 90s or 2m. A report's charts may take 20 s more. Default: 60.")
  private Duration timeLimit = DEFAULTS.timeLimit();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For the global search. Default: all cores.")
  private int threads = DEFAULTS.threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For the random search and kmeans. Default: 1.")
  private long seed = DEFAULTS.seed();

  @Option(
      names = "--grid",
      paramLabel = "Q",
      description = "The cells that gss tries at each altitude. Default: 50.")
  private int grid = DEFAULTS.gridCells();

  @Option(
      names = "--tolerance",
      paramLabel = "METRES",
      description = "The altitude range at which gss stops. Default: 1.")
  private double tolerance = DEFAULTS.toleranceMetres();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Returns a warning for each flag that was given and that the chosen search ignores. */
  List<String> ignoredByOneDrone() {
    Map<String, Search> readers = new LinkedHashMap<>();
    readers.put("--gap", Search.GLOBAL);
    readers.put("--threads", Search.GLOBAL);
    readers.put("--seed", Search.RANDOM);
    readers.put("--grid", Search.GSS);
    readers.put("--tolerance", Search.GSS);
    Search chosen = forOneDrone();
    List<String> warnings = new ArrayList<>();
    readers.forEach(
        (flag, reader) -> {
          if (isGiven(flag) && (at != null || reader != chosen)) {
            warnings.add(
                "warning: "
                    + flag
                    + " has no effect "
                    + (at != null ? "with --at" : "on the " + chosen.label() + " search")
                    + "; it is for --search "
                    + reader.label());
          }
        });
    return warnings;
  }

  /** Does the same for a fleet's search. */
  List<String> ignoredByFleet() {
    FleetSearch chosen = forFleet();
    String onSearch = "on the " + chosen.label() + " search; it is for --search ";
    Map<String, String> reasons = new LinkedHashMap<>();
    if (cover != null) {
      reasons.put("--gap", "with --cover, which counts whole drones");
    } else if (chosen != FleetSearch.GLOBAL) {
      reasons.put("--gap", onSearch + "global");
    }
    if (chosen != FleetSearch.KMEANS) {
      reasons.put("--seed", onSearch + "kmeans");
    }
    reasons.put("--grid", "on a fleet; it is for one drone's --search gss");
    reasons.put("--tolerance", "on a fleet; it is for one drone's --search gss");
    return reasons.entrySet().stream()
        .filter(reason -> isGiven(reason.getKey()))
        .map(reason -> "warning: " + reason.getKey() + " has no effect " + reason.getValue())
        .toList();
  }

  private boolean isGiven(String flag) {
    return Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption(flag);
  }

  Optional<Double> cover() {
    return Optional.ofNullable(cover);
  }

  Search forOneDrone() {
    String name = search == null ? Search.GLOBAL.label() : search;
    if (isForOneDrone(name) || !isForFleet(name)) {
      return named(() -> Search.named(name));
    }
    throw new InputException("--search", name + " places a fleet; add --drones K or --cover SHARE");
  }

  FleetSearch forFleet() {
    String remedy = "; or leave out --drones, --cover and the scenario's \"drones\"";
    if (at != null) {
      throw new InputException(
          "--at", "a position is for one drone, and this is a fleet. Leave it out" + remedy);
    }
    String name = search == null ? FleetSearch.GLOBAL.label() : search;
    if (isForFleet(name) || !isForOneDrone(name)) {
      return named(() -> FleetSearch.named(name));
    }
    throw new InputException(
        "--search",
        name + " places one drone, and this is a fleet. Use global, greedy or kmeans" + remedy);
  }

  private static boolean isForOneDrone(String name) {
    return Stream.of(Search.values()).map(Search::label).anyMatch(name::equals);
  }

  private static boolean isForFleet(String name) {
    return Stream.of(FleetSearch.values()).map(FleetSearch::label).anyMatch(name::equals);
  }

  /** Returns all but the choice of search. A gap that is not given is left to the search. */
  SearchOptions options() {
    if (search != null && at != null) {
      throw new InputException("--at", "a given position needs no --search; use one or the other");
    }
    return named(
        () ->
            (gap == null ? DEFAULTS : DEFAULTS.withGap(gap))
                .withTimeLimit(timeLimit)
                .withThreads(threads)
                .withSeed(seed)
                .withGridCells(grid)
                .withToleranceMetres(tolerance));
  }

  private static <T> T named(Supplier<T> setting) {
    try {
      return setting.get();
    } catch (IllegalArgumentException e) {
      // Each of these messages starts with its flag's name.
      throw new IllegalArgumentException("--" + e.getMessage(), e);
    }
  }

  Optional<Position> position(Site site) {
    return Optional.ofNullable(at)
        .map(
            text ->
                Values.numbers(
                    "--at",
                    text,
                    ",",
                    3,
                    site.map().isPresent() ? "-37.81,144.96,100" : "750,750,120"))
        .map(
            numbers ->
                Values.of(
                    "--at", () -> site.position(numbers.get(0), numbers.get(1), numbers.get(2))));
  }
}
