package dev.skycell.formats;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.InputException;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Knapsack files, as JSON or in CPLEX LP format. Bad input throws {@link InputException}. */
public final class KnapsackFiles {
  private KnapsackFiles() {}

  /** Reads a knapsack from JSON. */
  public static KnapsackProblem read(Path file) {
    Json root = JsonReader.read(TextFile.of(file)).document("capacities", "groups");
    long[] capacities = numbers(root.get("capacities"), 2, "two capacities");
    KnapsackProblem.Builder builder = KnapsackProblem.builder(capacities[0], capacities[1]);
    for (Json group : root.get("groups").items()) {
      builder.group();
      for (Json option : group.items()) {
        long[] values = numbers(option, 3, "a profit and two weights");
        builder.option(values[0], values[1], values[2]);
      }
    }
    return Place.of(file).check(builder::build);
  }

  private static long[] numbers(Json list, int count, String what) {
    if (list.items().size() != count) {
      throw list.fault(
          "expected " + what + ", but found " + Text.count(list.items().size(), "number"));
    }
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = list.items().get(i).whole();
      if (numbers[i] < 0) {
        throw list.items().get(i).fault("the number must not be negative");
      }
    }
    return numbers;
  }

  /** Writes a knapsack as {@code .json} or {@code .lp}, by the file's extension. */
  public static void write(Path file, KnapsackProblem problem) {
    switch (OutputFile.extension(file)) {
      case "lp" -> OutputFile.write(file, out -> LpWriter.write(problem, out));
      case "json" -> OutputFile.write(file, JsonWriter.document(document(problem)));
      default ->
          throw new InputException(
              file.toString(), "the extension picks the format; use .lp or .json");
    }
  }

  private static Map<String, Object> document(KnapsackProblem problem) {
    List<List<List<Long>>> groups = new ArrayList<>();
    for (int g = 0; g < problem.groupCount(); g++) {
      List<List<Long>> options = new ArrayList<>();
      for (int k = 0; k < problem.optionCount(g); k++) {
        options.add(List.of(problem.profit(g, k), problem.weight1(g, k), problem.weight2(g, k)));
      }
      groups.add(options);
    }
    List<Long> capacities = List.of(problem.capacity1(), problem.capacity2());
    return object("version", Json.VERSION, "capacities", capacities, "groups", groups);
  }

  /** Returns a solver's answer as JSON text. */
  public static String toJson(KnapsackResult result) {
    Choice choice = result.choice();
    List<Optional<Integer>> options =
        IntStream.range(0, choice.groupCount())
            .mapToObj(g -> Optional.of(choice.option(g)).filter(option -> option != Choice.NONE))
            .toList();
    return OutputFile.text(
        JsonWriter.document(
            object(
                "status",
                result.termination().label(),
                "profit",
                result.profit(),
                "upperBound",
                result.upperBound(),
                "choice",
                options)));
  }
}
