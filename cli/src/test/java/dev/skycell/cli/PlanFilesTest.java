package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.backend.dp.DpSolver;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Site;
import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanFilesTest {
  @TempDir Path folder;

  /** The library computes a report's analysis itself, where the command hands one over. */
  @Test
  void theLibraryWritesWhatTheCommandWrites() throws IOException {
    Path scenario = folder.resolve("scenario.json");
    skycell("generate", "--users", 12, "--bandwidth", 1, "-o", scenario).succeeds();
    List<String> names = List.of("p.json", "p.csv", "p.geojson", "p.html");
    skycell("solve", scenario, names.stream().map(name -> "-o=" + folder.resolve(name)).toList())
        .succeeds();
    Site site = ScenarioFiles.read(scenario);
    Plan plan = PlanFiles.read(folder.resolve("p.json"), site);
    for (String name : names) {
      Path file = folder.resolve("library-" + name);
      PlanFiles.write(file, site, plan, new DpSolver(), Deadline.NEVER);
      // Only the command line words a setting as a flag.
      String printed = Files.readString(folder.resolve(name));
      assertThat(file)
          .content()
          .isEqualTo(printed.replace("--power-model shared", "&#34;power-model shared&#34;"));
    }
  }
}
