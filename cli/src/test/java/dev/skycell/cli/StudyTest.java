package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static dev.skycell.cli.StudyFolders.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.study.internal.design.Factor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  private static final List<Object> SMALL =
      List.of(
          "--users",
          "20,45",
          "--tiers",
          "1,2,4",
          "--replications",
          2,
          "--bandwidth",
          3,
          "--grid",
          6);

  @TempDir Path folder;

  private Path study(String name, Object... more) {
    skycell("study", SMALL, "--out", folder.resolve(name), List.of(more)).succeeds();
    return folder.resolve(name);
  }

  @Test
  void mergedShardsEqualTheSingleRunAndFaultsAreNoticed() throws IOException {
    List<Path> shards =
        IntStream.rangeClosed(1, 5)
            .mapToObj(k -> study("s" + k, "--shard", k + "/5", "--threads", 1))
            .toList();
    Path merged = folder.resolve("merged");
    skycell("study", "merge", shards.subList(1, 5), "--out", merged)
        .exits(2, "missing 1 shard: 1/5");
    skycell("study", "merge", shards, shards.get(0), "--out", merged).exits(2, "given twice");
    skycell(
            "study",
            "merge",
            shards.subList(1, 5),
            study("other", "--shard", "1/5", "--seed", 2),
            "--out",
            merged)
        .exits(2, "foreign", "seed is 2");
    skycell("study", "merge", shards, "--out", merged).succeeds();
    assertThat(rows(merged)).hasSize(16).isEqualTo(rows(study("whole", "--threads", 3)));

    Path results = shards.get(1).resolve("results.csv");
    Files.write(results, Files.readAllLines(results).subList(0, 3));
    skycell("study", "merge", shards, "--out", merged).exits(2, "shard 2/5 is unfinished");
  }

  @Test
  void resumesFromAnyByteWithoutLosingOrRepeatingARow() throws IOException {
    Path study = study("a");
    List<Map<String, String>> whole = rows(study);
    String text = Files.readString(study.resolve("results.csv"));
    for (int length :
        new int[] {
          0, 17, text.length() / 2, text.indexOf('\n', text.length() / 2) + 1, text.length() - 1
        }) {
      Files.writeString(study.resolve("results.csv"), text.substring(0, length));
      assertThat(rows(study("a"))).isEqualTo(whole);
      assertThat(study.resolve("results.csv"))
          .content()
          .as("finished rows keep their timings")
          .startsWith(text.substring(0, text.lastIndexOf('\n', length - 1) + 1));
    }
  }

  @Test
  void refusesAFolderThatHoldsADifferentStudy() throws IOException {
    Path study = study("a");
    String before = Files.readString(study.resolve("results.csv"));
    skycell("study", SMALL, "--out", study, "--ceiling", 120)
        .exits(2, "a different study", "ceiling");
    assertThat(study.resolve("results.csv")).hasContent(before);
  }

  @Test
  void aRowOwesNothingToTheRestOfTheStudyAndGenerateRecreatesIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.json"),
            "{\"users\": 45, \"tiers\": [1, 2, 4], \"replications\": 1, \"bandwidth\": [3], \"grid\": 6}");
    skycell("study", file, "--out", folder.resolve("part")).succeeds();
    assertThat(rows(study("whole"))).containsAll(rows(folder.resolve("part")));
    for (Map<String, String> row : rows(folder.resolve("part"))) {
      List<String> flags =
          Factor.ALL.stream()
              .filter(s -> row.containsKey(s.label().replace('-', '_')))
              .map(s -> "--" + s.label() + "=" + row.get(s.label().replace('-', '_')))
              .toList();
      skycell("generate", flags, "--seed", row.get("seed"), "-o", file).succeeds();
      JsonNode plan =
          skycell(
                  "solve",
                  file,
                  "--json",
                  "--search",
                  row.get("search"),
                  "--grid",
                  6,
                  "--seed",
                  row.get("seed"))
              .json();
      assertThat(plan.get("profit").asText()).isEqualTo(row.get("profit"));
      assertThat(plan.at("/backhaul/usedMbps").asDouble() / (45 * 4))
          .isEqualTo(Double.parseDouble(row.get("coverage")));
    }
  }

  @Test
  void differencesArePairedWhereCrowdsAreShared() throws IOException {
    Path study = study("a", "--bandwidth", 1, "--searches", "gss,centroid");
    List<Map<String, String>> differences = StudyFolders.csv(study.resolve("differences.csv"));
    assertThat(differences)
        .map(
            row ->
                Stream.of("factor", "value", "baseline", "method", "paired", "crowds")
                    .map(row::get)
                    .collect(Collectors.joining(" ")))
        .containsExactly(
            "method centroid gss  true 4",
            "users 45 20 gss false 4",
            "users 45 20 centroid false 4",
            "bandwidth 1 3 gss true 4",
            "bandwidth 1 3 centroid true 4");
    double expected =
        rows(study).stream()
                .filter(row -> row.get("search").equals("gss"))
                .mapToDouble(
                    row ->
                        Double.parseDouble(row.get("profit"))
                            * (row.get("bandwidth").equals("1") ? 1 : -1))
                .sum()
            / 4;
    Map<String, String> narrower = differences.get(3);
    assertThat(Double.parseDouble(narrower.get("difference")))
        .isCloseTo(expected, within(1e-7))
        .isStrictlyBetween(
            Double.parseDouble(narrower.get("low")), Double.parseDouble(narrower.get("high")));
    assertThat(study.resolve("report.html")).content().contains("bandwidth: 1 against 3");
  }

  @Test
  void theBarSaysHowLongIsLeft() {
    assertThat(StudyCommand.bar(20, 10, 120, 9))
        .isEqualTo("[######------------------] 30/120 rows, about 1:21 left");
  }
}
