package dev.skycell.cli;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.settings.Domain.Kind;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.study.internal.Study;
import dev.skycell.study.internal.StudyRequest;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.report.MethodTable;
import dev.skycell.study.internal.report.StudyReport;
import dev.skycell.study.internal.statistics.Summary;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Runs the paper's experiment, or a sweep. The same command resumes a run that was stopped.",
      "Each setting takes a list, and every combination is run. Repeat --tiers or --prices for several sets.",
      "With more replications, values or methods in the same folder, only the new rows are run."
    },
    footer = {
      "  skycell study --out results",
      "  skycell study --out sweep --users 50,100 --tiers 1,2 --tiers 1,2,4 --ceiling 120,500",
      "  skycell study --out site --scenario examples/festival.json --drift 0,5,10 --margin 0,3",
      "  skycell study --out fleets --users 100 --tiers 1,2,4 --drones 1,2,3,4",
      "  skycell study examples/study.json --shard 2/8 --out shards/2",
      "  skycell study merge shards/* --out results"
    })
final class StudyCommand implements Callable<Integer> {
  private static final int BAR = 24;

  private final Context context;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A study file, with the flags' names as keys. Flags override it.")
  private @Nullable Path file;

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description =
          "Sweeps over this site, not over generated crowds. Its settings are then the defaults.")
  private @Nullable Path scenario;

  @Option(names = "--out", paramLabel = "DIR", description = "The study's folder. Required.")
  private @Nullable Path folder;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Runs part K of N, from 1, into a folder of its own.")
  private String shard = "1/1";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many instances at once. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A properties file with solver=NAME, the default for --solvers.")
  private @Nullable Path config;

  @Mixin private PluginOptions plugins = new PluginOptions();

  final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final Flags flags = new Flags(spec);

  StudyCommand(Context context) {
    this.context = context;
    flag("N", "What every instance's seed comes from. Default: 1.", "seed");
    flag(
        "N",
        "Seeds for each combination. Default: 10; with --scenario, 1 unless random or kmeans runs.",
        "replications");
    flag(
        "NAME",
        "Default: global,gss,random,centroid; with --drones, global,greedy,kmeans; with --scenario, global.",
        "searches",
        "search");
    flag("NAME", "Default: SKYCELL_SOLVER, else the config file's, else dp.", "solvers", "solver");
    flag("Q", Setting.GRID.help() + " Default: " + Steering.DEFAULT.gridCells() + ".", "grid");
    flag(
        "FRACTION",
        "For the global search. Default: 0; for a fleet or over terrain, 0.001.",
        "gap");
    flag("SECONDS", "For each search. Also as 90s or 2m. Default: 60.", "time-limit");
    flags.add(Factor.ALL, Factor::defaults);
  }

  private void flag(String unit, String help, String... names) {
    flags.add(List.of(names), unit, help, true);
  }

  @Command(
      description = "Joins a study's shards, and fails if one is missing, unfinished or foreign.",
      footer = "  skycell study merge shards/* --out results")
  int merge(
      @Parameters(arity = "1..*", paramLabel = "SHARD", description = "Each shard's folder.")
          List<Path> shards,
      @Option(
              names = "--out",
              required = true,
              paramLabel = "DIR",
              description = "The folder for the whole study.")
          Path whole) {
    present(Study.merge(shards, whole, context::tell), whole);
    return Exit.DONE;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (folder == null) {
      throw new InputException("--out", "this is missing; name a folder for the results");
    }
    Values.requireCount("--threads", threads, 4096);
    Solvers solvers = plugins.discover(context);
    StudyRequest request =
        new StudyRequest(
            Optional.ofNullable(file),
            Optional.ofNullable(scenario),
            flags::all,
            SolverOptions.choose(context, solvers, null, config),
            shard,
            Flags.WORDING,
            StudyCommand::words);
    Consumer<Notice> notes =
        notice -> context.tell(new Notice(notice.severity(), Optional.empty(), words(notice)));
    try (Study study = Study.open(request, folder, solvers, notes)) {
      run(study);
      present(study.finish(), folder);
    } catch (InputException e) {
      throw new IllegalArgumentException(words(e.notice()), e);
    }
    return Exit.DONE;
  }

  /** Words a notice for a study, whose site is all in its files. */
  private static String words(Notice notice) {
    return notice.text(StudyCommand::wording)
        + (notice.settings().contains(Setting.COLUMN.label())
            ? " (only solve has --column; for a study, rename or delete the column in its file)"
            : "");
  }

  /** A study has no flag for a file. Its own --users and --stations are counts. */
  private static String wording(String name, Optional<String> value) {
    return Setting.named(name)
        .filter(each -> List.of(Kind.FILE, Kind.FILES).contains(each.domain().kind()))
        .map(each -> "the scenario's \"" + each.keys().get(0) + '"')
        .orElseGet(() -> Flags.WORDING.of(name, value));
  }

  @SuppressWarnings("try") // The status line works by being open.
  private void run(Study study) throws InterruptedException {
    int before = study.rowsFound();
    int total = study.rowCount();
    if (before > 0) {
      context.tell(
          Notice.note("resuming: " + before + " of " + Text.count(total, "row") + " are done"));
    }
    AtomicInteger finished = new AtomicInteger();
    long start = System.nanoTime();
    try (StatusLine line =
        new StatusLine(
            context, () -> bar(before, finished.get(), total, (System.nanoTime() - start) / 1e9))) {
      study.run(threads, finished::incrementAndGet);
    }
  }

  static String bar(int before, int since, int total, double seconds) {
    int filled = (int) ((long) BAR * (before + since) / Math.max(1, total));
    long left = since == 0 ? 0 : Math.round(seconds / since * (total - before - since));
    return "["
        + "#".repeat(filled)
        + "-".repeat(BAR - filled)
        + "] "
        + (before + since)
        + "/"
        + total
        + " rows"
        + (since == 0
            ? ""
            : String.format(Locale.ROOT, ", about %d:%02d left", left / 60, left % 60));
  }

  private void present(Summary summary, Path written) {
    List<List<String>> table = new ArrayList<>(List.of(MethodTable.headings(summary.design())));
    table.addAll(MethodTable.rows(summary));
    context.table(table, true);
    context.out().println(StudyReport.state(summary) + " See " + written.resolve(StudyReport.FILE));
    if (summary.failures() > 0) {
      context.tell(
          Notice.warning(
              Text.count(summary.failures(), "row")
                  + " failed; the error column of results.csv says why"));
    }
  }
}
