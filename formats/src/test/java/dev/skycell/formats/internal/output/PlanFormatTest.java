package dev.skycell.formats.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.backend.dp.DpSolver;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Backend;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.search.Watcher;
import dev.skycell.planning.internal.Backends;
import dev.skycell.planning.internal.Planning;
import dev.skycell.planning.internal.Request;
import dev.skycell.planning.internal.Result;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.sites.internal.text.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanFormatTest {
  @ParameterizedTest
  @EnumSource(names = {"JSON", "CSV", "GEOJSON", "HTML"})
  void aStreamGetsWhatAFileGets(PlanFormat format, @TempDir Path folder) {
    Site site = Site.of(ScenarioGenerator.paper(8, List.of(1.0, 2.0)).generate(3));
    Backends dp = Backends.only(new Backend("dp", new DpSolver()));
    Result result =
        Planning.solve(
            new Request(site, new Goal.BestPosition(), Steering.DEFAULT, dp), Watcher.NONE);
    Path file = folder.resolve("plan." + format);

    PlanFormat.write(file, result, Notice.Wording.PLAIN, Optional.empty(), notice -> {});
    String streamed =
        OutputFile.text(
            format
                .output(result, "plan", Notice.Wording.PLAIN, Optional.empty())
                .files()
                .get(0)
                .contents());

    assertThat(streamed).contains(result.flown().get(0).assignments().get(0).user());
    assertThat(file).hasContent(streamed);
  }
}
