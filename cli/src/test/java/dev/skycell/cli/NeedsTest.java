package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class NeedsTest {
  @TempDir Path folder;

  @Test
  void findsAnInstalledProgram() throws IOException {
    Path program = Files.createFile(folder.resolve("cbc"));
    assertThat(program.toFile().setExecutable(true)).isTrue();
    assertThat(Needs.program("cbc", Map.of("PATH", folder.toString(), "CI", "true")))
        .isEqualTo(program);
  }

  @Test
  void aMissingProgramSkipsButFailsInCi() {
    assertThatThrownBy(() -> Needs.program("cbc", Map.of("PATH", folder.toString())))
        .isInstanceOf(TestAbortedException.class)
        .hasMessage("cbc is not installed");
    assertThatThrownBy(() -> Needs.program("cbc", Map.of("PATH", folder.toString(), "CI", "true")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("cbc is not installed");
  }

  @Test
  void missingNpmPackagesSkipButFailInCi() {
    assertThatThrownBy(() -> Needs.npmPackages(folder, Map.of()))
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("npm ci");
    assertThatThrownBy(() -> Needs.npmPackages(folder, Map.of("CI", "true")))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void missingDataSkipsAndSaysWhereItGoes() {
    assertThatThrownBy(() -> Needs.data("no/such.csv"))
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContainingAll("no/such.csv", "-Dskycell.external");
  }
}
