package dev.skycell.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the README in a clone that has nothing beside it. */
class ReadmeIT {
  @TempDir static Path folder;
  private static Shell shell;

  /** Clones the files as they are now, so that what is not yet committed is tested too. */
  @BeforeAll
  static void cloneTheProject() throws Exception {
    new Shell(folder)
        .run(
            "mkdir origin && tar -C '%s' --exclude=target --exclude=.git -cf - . | tar -C origin -xf - && cd origin && git init -q && git add -A && "
                    .formatted(Shell.ROOT)
                + "git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm copy && cd .. && git clone -q \"file://$PWD/origin\" 'a clone'")
        .succeeds();
    shell = new Shell(folder.resolve("a clone"));
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Shell.ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theCommandsWorkAsTypedAndPrintWhatItShows() throws Exception {
    // This test is itself part of "mvn verify", and the whole study is a benchmark.
    List<String> commands =
        blocks("README.md", "sh").stream()
            .flatMap(block -> block.replace("\\\n", " ").lines())
            .filter(line -> line.startsWith("./skycell"))
            .map(
                line ->
                    line.replace(
                        "study --out results", "study --replications 1 --users 50 --out results"))
            .toList();
    assertThat(commands).hasSizeGreaterThan(3);
    // Several positions earn the optimum, and another Java's rounding may pick another.
    String shown = blocks("README.md", "text").get(0);
    assertThat(shell.run(commands.get(0) + Shell.ENDLESS).succeeds().out())
        .startsWith(shown.substring(0, shown.indexOf("Hover")))
        .hasLineCount((int) shown.lines().count());
    for (String command : commands.subList(1, commands.size())) {
      if (command.startsWith("./skycell serve")) {
        Process server = shell.start("exec " + command + " --port 0 --no-open");
        try {
          shell.await(server, ".out", out -> out.startsWith("http://127.0.0.1:"));
        } finally {
          server.destroy();
        }
      } else {
        assertThat(shell.run(command).succeeds().err()).doesNotContain("Building");
      }
    }
  }

  @Test
  void theWalkthroughsCommandsWorkAsTyped() throws Exception {
    String script = String.join("", blocks("docs/walkthrough.md", "sh"));
    String endless =
        "skycell() { ./skycell \"$@\" $([ $1 = solve ] && echo '" + Shell.ENDLESS + "'); }\n";
    assertThat(
            shell
                .run("set -e\n" + endless + script.replace("./skycell ", "skycell "))
                .succeeds()
                .out())
        .contains(blocks("docs/walkthrough.md", "text").get(0).lines().findFirst().orElseThrow())
        .contains("feasible");
    assertThat(shell.folder().resolve("flight.plan")).content().contains("\"geoFence\"");
  }

  @Test
  void itReadsAndWritesPipesQuietly() throws Exception {
    assertThat(
            shell
                .run("./skycell solve -" + Shell.ENDLESS + " < examples/festival.json")
                .succeeds()
                .out())
        .startsWith("Profit");
    assertThat(
            shell
                .run("{ ./skycell solve examples/festival.json; echo status $? >&2; } | true")
                .succeeds()
                .err())
        .contains("status 0")
        .doesNotContain("error", "\u001b");
  }

  @Test
  void itsJavaCompilesAndRuns() throws Exception {
    shell.run("./skycell --version").succeeds();
    String example = blocks("README.md", "java").get(0);
    assertThat(example).contains(".solve(scenario)");
    // The default time limit would make the status depend on the machine's load.
    Files.writeString(
        shell.folder().resolve("Example.java"),
        example.replace(
            ".solve(scenario)",
            ".solve(scenario, dev.skycell.search.SearchOptions.defaults().withTimeLimit(java.time.Duration.ofDays(10)))"));
    assertThat(
            shell
                .run("\"$JAVA_HOME/bin/java\" -cp \"$(echo target/launcher/*)/lib/*\" Example.java")
                .succeeds()
                .out())
        .startsWith("OPTIMAL");
  }
}
