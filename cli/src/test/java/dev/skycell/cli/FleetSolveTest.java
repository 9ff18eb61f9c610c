package dev.skycell.cli;

import static dev.skycell.cli.Run.REGATTA;
import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Backend;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Steering;
import dev.skycell.planning.internal.Backends;
import dev.skycell.planning.internal.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code solve} says of fleets, and how it exits. */
class FleetSolveTest {
  private static final Path STORED = Run.ROOT.resolve("testdata/formats/v1/scenario.json");

  @TempDir Path folder;

  /** Two crowds, each more than one channel carries, and one mast between them. */
  private List<Object> crowds(String morePeople) throws IOException {
    return List.of(
        "--users",
        Files.writeString(
            folder.resolve("p.csv"), "id,x,y,count\nhall,0,0,20\nfarm,300,0,20\n" + morePeople),
        "--stations",
        Files.writeString(folder.resolve("t.csv"), "id,x,y\nmast,150,100\n"),
        "--tiers=8",
        "--area=0,300,0,100");
  }

  @Test
  void theSummaryHasALineForEachDrone() {
    assertThat(skycell("solve", REGATTA, "--gap", 0.01).succeeds().out())
        .containsPattern("^Profit +[\\d.]+ \\(.*no fleet of 3 earns more")
        .containsPattern(
            "(?m)^d1 +x [\\d.]+ m, y [\\d.]+ m, [\\d.]+ m up; station [\\w-]+; \\d+ users, earning ")
        .contains("\nd2 ", "\nd3 ", "different frequencies", "at least 50 m")
        .doesNotContain("\nd4 ");
  }

  @Test
  void aCoverNamesTheProvedLeast() throws IOException {
    assertThat(skycell("solve", REGATTA, "--cover", "90%").succeeds().out())
        .containsPattern("^Drones +3 \\(proved least")
        .contains("90% takes 81 of 90 users")
        .doesNotContain("earning");
    assertThat(skycell("solve", REGATTA, "--cover", 0.9, "--json").json().get("cover"))
        .hasToString("{\"share\":0.9,\"users\":81,\"drones\":3,\"atLeast\":3}");
  }

  @Test
  void aCoverBeyondTheLimitOfDronesExitsOneWithThePlanThatServesMost() throws IOException {
    Path file = folder.resolve("plan.json");
    Run run =
        skycell("solve", REGATTA, "--cover", 0.9, "--drones", 1, "--json", "-o", file)
            .exits(1, "cannot be reached: proved", "the limit of 1 drone (raise --drones)");
    JsonNode plan = Run.JSON.readTree(run.out());
    assertThat(plan.at("/drones/0/assignments"))
        .hasSize(plan.at("/cover/shortfall/atMost").asInt())
        .isNotEmpty();
    assertThat(StoredFormatsTest.errors("plan", Files.readString(file))).isEmpty();
    assertThat(skycell("verify", REGATTA, file).succeeds().out()).contains("short of the 81");
  }

  @Test
  void aCoverBlamesTheChannelsAndMoreOfThemReachIt() throws IOException {
    assertThat(skycell("solve", crowds(""), "--cover", 1).exits(1, "not reached").out())
        .contains("too few channels: the stations have 1", "cannot be reached: proved")
        .doesNotContain("--drones", "no allowed position");
    skycell("solve", crowds(""), "--cover", 1, "--channels", 4).succeeds();
  }

  @Test
  void aCoverBlamesPeopleOutOfReach() throws IOException {
    assertThat(
            skycell(
                    "solve",
                    crowds("hermit,90000,0,1\n"),
                    "--cover",
                    1,
                    "--channels",
                    4,
                    "--power-model",
                    "shared")
                .exits(1)
                .out())
        .contains("no allowed position reaches 1 user", "cannot be reached: proved")
        .doesNotContain("too few channels");
  }

  @Test
  void aCoverThatIsCutShortClaimsNoProof() {
    assertThat(
            skycell("solve", REGATTA, "--cover", 1, "--time-limit", 0)
                .exits(1, "met a limit")
                .out())
        .contains("not proved impossible");
  }

  @Test
  void anExpiredLimitStillGivesATrueBound() throws IOException {
    Run run = skycell("solve", REGATTA, "--time-limit", 0, "--json").exits(0, "met a limit");
    assertThat(run.json().get("status").asText()).isEqualTo("limit");
    assertThat(run.json().get("upperBound").asDouble()).isGreaterThan(127.8);
    assertThat(StoredFormatsTest.errors("plan", run.out())).isEmpty();
  }

  @Test
  void aSecondBackendChecksAFleet() {
    assertThat(
            skycell(
                    "solve",
                    Run.CASES.resolve("fleet/pair-50.json"),
                    "--gap=0.05",
                    "--check-with=ortools")
                .succeeds()
                .err())
        .containsPattern("checked with ortools: [\\d,]+ calls? matched");
  }

  @Test
  void crosscheckTakesTheFleetsFlags() {
    assertThat(
            skycell(
                    "crosscheck",
                    STORED,
                    "--samples=1",
                    "--solvers=dp,ortools",
                    "--drones=2",
                    "--channels=2",
                    "--separation=5")
                .succeeds()
                .out())
        .contains("agree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--cover 90 | did you mean 0.9?",
        "--cover 120% | a share from 0 to 1",
        "--cover most | a share from 0 to 1",
        "--cover NaN | a share from 0 to 1",
        "--drones 0 | --drones: drones must be from 1 to 200",
        "--drones 2.5 | --drones",
        "--drones 2 --channels 201 | --channels: channels must be from 1 to 200",
        "--drones 2 --separation -1 | --separation: ",
        "--drones 2 --at 1,2,100 | --at: a position is for one drone",
        "--drones 2 --search gss | Use global, greedy or kmeans",
        "--cover 1 --search centroid | Use global, greedy or kmeans",
        "--drones 2 --search kmean | search 'kmean' is unknown; use one of global, ",
        "--search greedy | add --drones K or --cover SHARE"
      })
  void badFlagsAreRefusedWithTheFix(String flags, String message) {
    assertThat(skycell("solve", STORED, List.of(flags.split(" ", -1))).exits(2, message).out())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--search centroid --channels 2 | --channels has no effect on one drone",
        "--search centroid --separation 5 | --separation has no effect on one drone",
        "--cover 0.1 --gap 0.1 | --gap has no effect with --cover",
        "--drones 2 --search kmeans --gap 0.1 | --gap has no effect on the kmeans search",
        "--drones 2 --gap 0.1 --seed 3 | --seed has no effect on the global search",
        "--drones 3 --search kmeans | at most 2 of the 3 drones can fly; add stations, or raise --channels"
      })
  void flagsWithNoEffectGetAWarning(String flags, String message) {
    assertThat(skycell("solve", STORED, List.of(flags.split(" ", -1))).succeeds().err())
        .contains(message)
        .containsOnlyOnce("warning: ");
  }

  @Test
  void progressCountsPeopleWhereThereIsNoProfit() {
    Site unpriced = ScenarioFiles.read(Run.VALLEYS);
    Backends none = Backends.only(new Backend("none", (problem, limits) -> null));
    Map<Goal, String> starts =
        Map.of(
            new Goal.BestFleet(),
            "served 90  bound 100  gap 10%  boxes 7  ",
            new Goal.Cover(0.5),
            "served 90  boxes 7  ");
    starts.forEach(
        (goal, start) -> {
          ProgressLine line =
              new ProgressLine(
                  new Request(unpriced, goal, Steering.DEFAULT, none), Interruption.ignored());
          line.progressed(90, OptionalDouble.of(100), 7, Duration.ZERO);
          assertThat(line.text()).startsWith(start).endsWith(" s");
        });
  }
}
