package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A finished command. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("skycell.root"));
  static final Path CASES = ROOT.resolve("testdata/cases");
  static final Path FESTIVAL = ROOT.resolve("examples/festival.json");
  static final Path OUTAGE = ROOT.resolve("examples/outage/scenario.json");
  static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  static Run skycell(Object... arguments) {
    return with(Map.of(), arguments);
  }

  static Run with(Map<String, String> environment, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Context context =
        new Context(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            environment,
            false,
            Interruption.ignored());
    return new Run(
        SkycellCommand.run(context, words(arguments).toArray(new String[0])),
        out.toString(),
        err.toString());
  }

  /** Runs another program, and skips the test if it is not installed. */
  static Run tool(Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(onPath(command[0].toString()).toString()),
                        words(command).stream().skip(1))
                    .toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), output, "");
  }

  static Path onPath(String program) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator))
            .map(folder -> Path.of(folder, program))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), program + " is not installed");
    return found.get();
  }

  /** Returns third-party data, and skips the test if it is absent. */
  static Path external(String name) {
    Path path = Path.of(System.getProperty("skycell.external"), name);
    assumeTrue(Files.exists(path), name + " is absent");
    return path;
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
