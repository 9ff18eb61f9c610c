package dev.skycell.cli;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.crosscheck.CrossCheck;
import dev.skycell.internal.settings.Setting;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Gives every backend the same whole knapsacks, at random positions, and compares them.",
    footer = {
      "  skycell crosscheck examples/festival.json",
      "  skycell crosscheck examples/festival.json --samples 50 --solvers dp,ortools"
    })
final class CrosscheckCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario file. Flags override it.")
  private @Nullable Path scenario;

  @Option(names = "--samples", paramLabel = "N", description = "How many positions. Default: 10.")
  private int samples = 10;

  @Option(names = "--seed", paramLabel = "N", description = "Picks the positions. Default: 1.")
  private long seed = 1;

  @Option(
      names = {"--solvers", "--solver"},
      split = ",",
      paramLabel = "NAME",
      description = "Default: all that can run here.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Values.Seconds.class,
      description = "For each backend on each knapsack. Default: 10.")
  private Duration timeLimit = Duration.ofSeconds(10);

  @Option(
      names = "--save-to",
      paramLabel = "DIR",
      description = "Where a disputed knapsack goes. Default: here.")
  private Path folder = Path.of("");

  @Option(names = "--json", description = "Prints the result as JSON.")
  private boolean json;

  @Mixin private PluginOptions plugins = new PluginOptions();

  final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final Flags flags = new Flags(spec).add(Setting.ofSite());

  CrosscheckCommand(Context context) {
    this.context = context;
  }

  @Override
  @SuppressWarnings("try") // The status line works by being open.
  public Integer call() {
    Values.requireCount("--samples", samples, 1_000_000);
    plugins.load(context);
    Site site = new Inputs(scenario, flags).readSite(false);
    site.notices().forEach(context::tell);
    CrossCheck check = new CrossCheck(backends(), timeLimit);
    AtomicInteger done = new AtomicInteger();
    try (StatusLine line = new StatusLine(context, () -> "position " + done + " of " + samples)) {
      check.compareAtRandom(site.scenario(), samples, seed, done::incrementAndGet);
    }
    present(check);
    check
        .firstDisagreement()
        .ifPresent(disagreement -> Disagreements.report(context, disagreement, folder));
    return check.disagreed() > 0 ? Exit.CHECK_FAILED : Exit.DONE;
  }

  private Map<String, KnapsackSolver> backends() {
    Solvers solvers = plugins.discover(context);
    Map<String, KnapsackSolver> backends = new LinkedHashMap<>();
    for (String name : names.isEmpty() ? solvers.names() : names) {
      try {
        backends.put(name, Place.of("--solvers").check(() -> solvers.get(name)));
      } catch (SolverException e) {
        if (!names.isEmpty()) {
          throw e;
        }
        context.tell(Notice.warning(String.valueOf(e.getMessage())));
      }
    }
    if (backends.size() < 2) {
      throw new InputException(
          "--solvers", "a cross-check needs two backends, but has only " + backends.keySet());
    }
    return backends;
  }

  private void present(CrossCheck check) {
    long agreed = check.agreed();
    long unproved = check.unproved();
    long disagreed = check.disagreed();
    if (json) {
      context.printJson(document(check));
      return;
    }
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("Solver", "Proved", "Hit limit", "Wrong", "Mean ms", "Worst ms")));
    for (CrossCheck.Tally t : check.tallies()) {
      rows.add(
          List.of(
              t.solver(),
              "" + t.proved(),
              "" + t.unproved(),
              "" + t.wrong(),
              Text.digits(1000 * t.meanSeconds(), 3),
              Text.digits(1000 * t.worstSeconds(), 3)));
    }
    context.table(rows, true);
    String verdicts =
        Stream.of(agreed + " agree", unproved + " not proved by all", disagreed + " DISAGREE")
            .filter(text -> !text.startsWith("0 "))
            .collect(Collectors.joining(", "));
    context.out().println(Text.count(agreed + unproved + disagreed, "knapsack") + ": " + verdicts);
    check.splits().forEach(each -> context.out().println(words(each.getKey(), each.getValue())));
  }

  private static String words(CrossCheck.Split split, long knapsacks) {
    String provers = String.join(" and ", split.provedBy());
    String proof =
        switch (split.provedBy().size()) {
          case 0 -> "nobody proved an optimum";
          case 1 -> "only " + provers + " proved an optimum";
          default -> provers + " proved the same optimum";
        };
    return "  %s: %s; %s hit the limit"
        .formatted(
            Text.count(knapsacks, "knapsack"), proof, String.join(" and ", split.hitLimit()));
  }

  private static Map<String, Object> document(CrossCheck check) {
    return object(
        "agreed",
        check.agreed(),
        "unproved",
        check.unproved(),
        "disagreed",
        check.disagreed(),
        "solvers",
        check.tallies().stream().map(CrosscheckCommand::tally).toList(),
        "splits",
        check.splits().stream().map(each -> split(each.getKey(), each.getValue())).toList());
  }

  private static Map<String, Object> split(CrossCheck.Split split, long knapsacks) {
    return object(
        "knapsacks", knapsacks, "provedBy", split.provedBy(), "hitLimit", split.hitLimit());
  }

  private static Map<String, Object> tally(CrossCheck.Tally tally) {
    return object(
        "solver",
        tally.solver(),
        "proved",
        tally.proved(),
        "unproved",
        tally.unproved(),
        "wrong",
        tally.wrong(),
        "meanSeconds",
        tally.meanSeconds(),
        "worstSeconds",
        tally.worstSeconds());
  }
}
