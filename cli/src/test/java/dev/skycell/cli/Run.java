package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A finished command. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("skycell.root"));
  static final Path CASES = ROOT.resolve("testdata/cases");
  static final Path FESTIVAL = ROOT.resolve("examples/festival.json");
  static final Path OUTAGE = ROOT.resolve("examples/outage/scenario.json");
  static final Path REGATTA = ROOT.resolve("examples/regatta.json");
  static final Path VALLEYS = ROOT.resolve("examples/valleys/scenario.json");
  static final Path VALLEYS_GROUND = ROOT.resolve("examples/valleys/ground.asc");
  static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** A time limit that no test reaches, however busy the machine. */
  static final Duration ENDLESS = Duration.ofDays(10);

  private static final Set<String> TIMED = Set.of("solve", "knapsack", "crosscheck", "study");

  /** Runs a command, with an {@link #ENDLESS} time limit unless it names its own. */
  static Run skycell(Object... arguments) {
    return with(Map.of(), arguments);
  }

  static Run with(Map<String, String> environment, Object... arguments) {
    List<String> words = new ArrayList<>(words(arguments));
    if (!words.isEmpty()
        && TIMED.contains(words.get(0))
        && words.indexOf("merge") != 1
        && words.stream().noneMatch(word -> word.startsWith("--time-limit"))) {
      words.add("--time-limit=" + ENDLESS.toSeconds());
    }
    return execute(environment, words);
  }

  /** Runs a command under its default time limit, so it must have nothing to solve. */
  static Run asTyped(Object... arguments) {
    return execute(Map.of(), words(arguments));
  }

  private static Run execute(Map<String, String> environment, List<String> words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Context context =
        new Context(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            environment,
            false,
            Interruption.ignored(),
            ENDLESS);
    return new Run(
        SkycellCommand.run(context, words.toArray(new String[0])), out.toString(), err.toString());
  }

  /** Runs another program, which the test {@link Needs}. */
  static Run tool(Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(Needs.program(command[0].toString()).toString()),
                        words(command).stream().skip(1))
                    .toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), output, "");
  }

  /** Runs the plan checker that shares no code with Skycell. */
  static Run checkPlan(Path scenario, Path plan) throws IOException, InterruptedException {
    return tool("python3", ROOT.resolve("tools/check_plan.py"), scenario, plan);
  }

  private static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
        .map(String::valueOf)
        .toList();
  }

  Run succeeds() {
    return exits(0);
  }

  Run exits(int expected, String... messages) {
    assertThat(status).as(out + err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    for (String message : messages) {
      assertThat(err).contains(message);
    }
    return this;
  }

  JsonNode json() throws IOException {
    return JSON.readTree(succeeds().out());
  }
}
