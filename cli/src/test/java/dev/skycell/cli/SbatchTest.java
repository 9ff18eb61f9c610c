package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs {@code study.sbatch} with the variables that Slurm sets, and a launcher that echoes its
 * arguments.
 */
class SbatchTest {
  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void writeLauncher() throws IOException {
    Needs.program("sh");
    out = folder.resolve("my results");
    Files.writeString(folder.resolve("launcher"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    Files.setPosixFilePermissions(
        folder.resolve("launcher"), PosixFilePermissions.fromString("rwx------"));
  }

  private Run script(List<String> variables) throws Exception {
    return Run.tool(
        "env",
        "-i",
        "PATH=" + System.getenv("PATH"),
        "SKYCELL=" + folder.resolve("launcher"),
        variables,
        "sh",
        Run.ROOT.resolve("examples/study.sbatch"),
        out,
        "--users=5",
        "--tiers=1",
        "--searches=centroid");
  }

  /** Runs one task of an array, whose tasks are given in rising order. */
  private Run task(int id, int... array) throws Exception {
    return script(
        List.of(
            "SLURM_ARRAY_TASK_ID=" + id,
            "SLURM_ARRAY_TASK_MIN=" + array[0],
            "SLURM_ARRAY_TASK_MAX=" + array[array.length - 1],
            "SLURM_ARRAY_TASK_COUNT=" + array.length));
  }

  /** Runs the command that the script chose. */
  private static Run launch(Run script) {
    return skycell(
        script.succeeds().out().lines().dropWhile(line -> !line.equals("study")).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void resubmittedTasksRunTheirOwnShards(int first) throws Exception {
    launch(task(first + 1, first, first + 1, first + 2, first + 3)).succeeds();
    launch(script(List.of())).exits(2, "missing 3 shards: 1/4, 3/4, 4/4");
    assertThat(launch(task(first + 2, first + 2)).succeeds().out()).contains("shard-3");
    assertThat(launch(task(first + 3, first, first + 3)).succeeds().out()).contains("shard-4");
    assertThat(launch(task(first, first)).succeeds().out()).contains("shard-1");
    launch(task(first + 1, first, first + 1)).exits(0, "resuming: 3 of 3");
    assertThat(launch(script(List.of())).succeeds().out()).contains("10 rows");
  }

  @Test
  void shardsOfTheReleasedScriptAreNumberedFromOneUnlessATaskIsZero() throws Exception {
    Files.copy(
        Run.ROOT.resolve("testdata/studies/1.0.0/killed-shards/shard-2/study.json"),
        Files.createDirectories(out.resolve("shard-2")).resolve("study.json"));
    assertThat(task(3, 3).succeeds().out()).contains("--shard\n3/3\n");
    assertThat(task(2, 0, 2).succeeds().out()).contains("--shard\n3/3\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4711", "4711;cluster"})
  void theDocumentedMergeWaitsForTheJobsId(String printed) throws Exception {
    for (String file : List.of("docs/studies.md", "examples/study.sbatch")) {
      List<String> commands =
          Files.readAllLines(Run.ROOT.resolve(file)).stream()
              .map(line -> line.replaceFirst("^# +", ""))
              .filter(
                  line -> line.startsWith("job=$(sbatch") || line.startsWith("sbatch --dependency"))
              .toList();
      String slurm =
          "sbatch() { if [ \"$1\" = --parsable ]; then echo '"
              + printed
              + "'; else echo \"$1\"; fi; }\n";
      assertThat(Run.tool("sh", "-c", slurm + String.join("\n", commands)).succeeds().out().lines())
          .isNotEmpty()
          .containsOnly("--dependency=afterok:4711");
    }
  }

  @Test
  void anArrayThatFitsNoShardsIsRefused() throws Exception {
    assertThat(task(3, 3).exits(2).out()).contains("submit the whole array");
    launch(task(1, 1, 2)).succeeds();
    assertThat(task(1, 1, 2, 3).exits(2).out()).contains("its 2 shards are tasks 1-2");
    assertThat(task(0, 0).exits(2).out()).contains("its 2 shards are tasks 1-2");
  }

  @Test
  void anArrayThatNeverStartedAShardFixesNothing() throws Exception {
    task(1, 1, 2).succeeds();
    assertThat(task(2, 0, 1, 2).succeeds().out()).contains("--shard\n3/3\n");
  }
}
