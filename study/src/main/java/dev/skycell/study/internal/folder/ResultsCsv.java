package dev.skycell.study.internal.folder;

import dev.skycell.formats.site.InputException;
import dev.skycell.internal.validation.Gap;
import dev.skycell.internal.validation.Require;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.FleetOutcome;
import dev.skycell.study.internal.design.Instance;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.design.StudyMethod;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The lines of {@code results.csv}. A row is always one line, so a line end marks it as whole. */
final class ResultsCsv {
  static final String FILE = "results.csv";

  private static final List<String> LEADING =
      List.of(
          "users",
          "tiers",
          "replication",
          "search",
          "profit",
          "upper_bound",
          "coverage",
          "seconds",
          "status",
          "single_tier_profit",
          "solver",
          "grid",
          "seed");

  private static final List<String> OF_FLEET =
      List.of("gap", "stalled", "drones_flown", "users_served");

  private ResultsCsv() {}

  static String header(Design design) {
    return String.join(",", columns(design.sweeps().keySet()));
  }

  /** Stored folders depend on this order, so any other factor's column comes last. */
  private static List<String> columns(Set<Factor> factors) {
    List<String> given = factors.stream().map(ResultsCsv::column).toList();
    Set<String> columns = new LinkedHashSet<>(LEADING);
    Factor.PAPER.forEach(factor -> columns.add(column(factor)));
    columns.add("error");
    Factor.FLEET.forEach(factor -> columns.add(column(factor)));
    Factor.ALL.stream()
        .map(ResultsCsv::column)
        .filter(name -> !given.contains(name))
        .forEach(columns::remove);
    columns.addAll(factors.contains(Factor.DRONES) ? OF_FLEET : List.of());
    columns.addAll(given);
    return List.copyOf(columns);
  }

  private static String column(Factor setting) {
    // A fleet's "gap" is the one that was reached.
    return setting.label().equals("gap") ? "gap_allowed" : setting.label().replace('-', '_');
  }

  static String line(Outcome outcome) {
    Instance instance = outcome.instance();
    StudyMethod method = outcome.method();
    Map<String, Object> cells =
        JsonWriter.object(
            "replication",
            instance.replication(),
            "search",
            method.search(),
            "profit",
            text(outcome.profit()),
            "upper_bound",
            text(outcome.upperBound()),
            "coverage",
            text(outcome.coverage()),
            "seconds",
            text(outcome.seconds()),
            "status",
            outcome.status(),
            "single_tier_profit",
            text(outcome.singleTierProfit()),
            "solver",
            method.solver(),
            "grid",
            method.grid() == 0 ? "" : method.grid(),
            "seed",
            instance.seed(),
            "error",
            Text.spreadsheet(outcome.error().replaceAll("[\\p{Cc}\\s]+", " ").strip()));
    instance.combination().values().forEach((setting, value) -> cells.put(column(setting), value));
    outcome
        .fleet()
        .ifPresent(
            fleet -> {
              cells.put("gap", text(Gap.of(outcome.profit(), outcome.upperBound())));
              cells.put("stalled", fleet.stalled());
              cells.put("drones_flown", fleet.dronesFlown());
              cells.put("users_served", fleet.usersServed());
            });
    return CSVFormat.DEFAULT.format(
        columns(instance.combination().values().keySet()).stream().map(cells::get).toArray());
  }

  private static String text(double value) {
    return Double.isFinite(value) ? Require.text(value) : "";
  }

  /**
   * Visits a folder's rows with their numbers in the design, and fails on a row that is not of it.
   */
  static void read(Path folder, Design design, BitSet instances, ObjIntConsumer<Outcome> visitor) {
    Path file = folder.resolve(FILE);
    int methods = design.methods().size();
    List<String> columns = columns(design.sweeps().keySet());
    try (BufferedReader in = Files.newBufferedReader(file)) {
      if (!header(design).equals(in.readLine())) {
        throw new InputException(
            file + ", line 1",
            "these are not a study's columns; restore the file, or use another folder");
      }
      long number = 1;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        number++;
        Optional<Outcome> outcome = parse(line, design, columns);
        int row = outcome.map(found -> design.rowOf(found.instance(), found.method())).orElse(-1);
        if (row < 0 || !instances.get(row / methods)) {
          throw new InputException(
              file + ", line " + number,
              "this row is damaged, or is from another study or shard; delete the line, and run the study again");
        }
        visitor.accept(outcome.orElseThrow(), row);
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** Returns the numbers of the rows that a folder holds. */
  static BitSet rows(Path folder, Manifest manifest) {
    BitSet rows = new BitSet();
    read(folder, manifest.design(), manifest.instances(), (outcome, row) -> rows.set(row));
    return rows;
  }

  private static Optional<Outcome> parse(String line, Design design, List<String> columns)
      throws IOException {
    try (CSVParser parser = CSVParser.parse(line, CSVFormat.DEFAULT)) {
      List<String> cells =
          parser.stream().findFirst().map(record -> record.toList()).orElse(List.of());
      if (cells.size() != columns.size()) {
        return Optional.empty();
      }
      UnaryOperator<String> cell = name -> cells.get(columns.indexOf(name));
      ToDoubleFunction<String> number =
          name -> cell.apply(name).isEmpty() ? Double.NaN : Double.parseDouble(cell.apply(name));
      Map<Factor, String> values = new LinkedHashMap<>();
      design.sweeps().keySet().forEach(factor -> values.put(factor, cell.apply(column(factor))));
      Instance instance =
          new Instance(
              new Combination(values), Integer.parseInt(cell.apply("replication")), design.seed());
      StudyMethod method =
          new StudyMethod(
              cell.apply("search"),
              cell.apply("solver"),
              Integer.parseInt("0" + cell.apply("grid")));
      Outcome outcome =
          new Outcome(
              instance,
              method,
              cell.apply("status"),
              number.applyAsDouble("profit"),
              number.applyAsDouble("upper_bound"),
              number.applyAsDouble("coverage"),
              number.applyAsDouble("single_tier_profit"),
              number.applyAsDouble("seconds"),
              cell.apply("error"),
              design.hasFleet() && !cell.apply("status").equals(Outcome.FAILED)
                  ? Optional.of(fleet(cell))
                  : Optional.empty());
      return Optional.of(outcome)
          .filter(unused -> instance.seed() == Long.parseLong(cell.apply("seed")));
    } catch (IllegalArgumentException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static FleetOutcome fleet(UnaryOperator<String> cell) {
    // A spreadsheet saves these in capitals.
    String stalled = cell.apply("stalled").toLowerCase(Locale.ROOT);
    return new FleetOutcome(
        Integer.parseInt(cell.apply("drones_flown")),
        Integer.parseInt(cell.apply("users_served")),
        Require.named("stalled", stalled, List.of("false", "true"), List.of(false, true)));
  }
}
