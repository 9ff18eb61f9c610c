package dev.skycell.study.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Designs;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.design.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortedRowsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 24, 48, 100})
  void ordersShuffledAndRepeatedRowsWhateverTheWindow(int window) throws IOException {
    Design design =
        Designs.of("replications=3 users=5,6 ceiling=120,500 side=900,1500 searches=global,gss");
    List<Outcome> rows = new ArrayList<>();
    for (int row = 0; row < design.rowCount(); row++) {
      rows.add(
          new Outcome(
              design.instance(row / 2),
              design.methods().get(row % 2),
              "optimal",
              row,
              row,
              1,
              1,
              1,
              "",
              Optional.empty()));
    }
    List<String> lines = new ArrayList<>(rows.stream().map(ResultsCsv::line).toList());
    lines.add(lines.get(7));
    Collections.shuffle(lines, new Random(1));
    lines.add(0, ResultsCsv.header(design));
    Files.write(folder.resolve(ResultsCsv.FILE), lines);

    SortedRows sorted =
        new SortedRows(
            design,
            Map.of(folder, new Manifest(design, List.of(), Shard.WHOLE, Map.of(), List.of())),
            window);
    assertThat(sorted.inDesignOrder()).containsExactlyElementsOf(rows);
    List<List<Outcome>> crowds = new ArrayList<>();
    sorted.forEachCrowd(crowds::add);
    assertThat(crowds)
        .as("a crowd is the rows with one seed")
        .hasSize(12)
        .containsExactlyInAnyOrderElementsOf(
            rows.stream().collect(Collectors.groupingBy(row -> row.instance().seed())).values());
  }
}
