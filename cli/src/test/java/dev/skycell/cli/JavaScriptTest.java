package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prettier, ESLint and tsc, as {@code package.json} runs them over the whole repository. */
@DisabledIfSystemProperty(
    named = "quick",
    matches = ".*",
    disabledReason = "-Dquick leaves out lint")
class JavaScriptTest {
  @ParameterizedTest
  @ValueSource(strings = {"check-format", "lint", "check-types"})
  void passes(String script) throws IOException, InterruptedException {
    Needs.program("node");
    Needs.npmPackages(Run.ROOT, System.getenv());
    Run run = Run.tool("npm", "--prefix", Run.ROOT, "--no-update-notifier", "run", script);
    assertThat(run.status()).as("%s%s", run.out(), run.err()).isZero();
  }
}
