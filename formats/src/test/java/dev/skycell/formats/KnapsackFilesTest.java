package dev.skycell.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.knapsack.KnapsackProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnapsackFilesTest {
  @Test
  void keepsEveryDigit(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("k.json"),
            """
        {"capacities": [9007199254740993, 1.2e1], "groups": [[[9007199254740995.0, 0, 1]], []]}
        """);
    KnapsackProblem problem = KnapsackFiles.read(file);
    assertThat(problem)
        .isEqualTo(
            KnapsackProblem.builder(9007199254740993L, 12)
                .group()
                .option(9007199254740995L, 0, 1)
                .group()
                .build());
    KnapsackFiles.write(file, problem);
    assertThat(KnapsackFiles.read(file)).isEqualTo(problem);
  }
}
