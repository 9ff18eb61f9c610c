package dev.skycell.cli;

import static dev.skycell.cli.Run.FESTIVAL;
import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  private static final List<String> QUICK = List.of("--search", "centroid");

  @TempDir Path folder;

  @Test
  void theSolverComesFromTheFlagThenTheEnvironmentThenTheConfig() throws IOException {
    Path config = Files.writeString(folder.resolve("skycell.properties"), "solver = ojalgo \n");
    Path knapsack = Run.ROOT.resolve("examples/knapsack.json");
    Map<String, String> environment = Map.of("SKYCELL_SOLVER", "ortools");
    assertThat(skycell("knapsack", knapsack).out()).contains(" dp,");
    assertThat(skycell("knapsack", knapsack, "--config", config).out()).contains(" ojalgo,");
    assertThat(Run.with(environment, "knapsack", knapsack, "--config", config).out())
        .contains(" ortools,");
    assertThat(
            Run.with(environment, "knapsack", knapsack, "--config", config, "--solver", "dp").out())
        .contains(" dp,");
    Run.with(Map.of("SKYCELL_SOLVER", "gurobi"), "solve", FESTIVAL)
        .exits(2, "SKYCELL_SOLVER", "use one of dp, ojalgo, ortools");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--gap -1|--gap: gap must be from 0 to 1",
        "--gap NaN|--gap",
        "--time-limit -1|--time-limit",
        "--threads 0|--threads",
        "--grid 0|--grid",
        "--tolerance 0|--tolerance",
        "--search best|use one of global, gss",
        "--at 1,2|--at: cannot read",
        "--at 1,2,900|outside the altitude range",
        "--altitude 120:40|--altitude: min (120) is above",
        "--prices 1,2|--prices: there are 2 prices for 3 tiers",
        "--check-with cplex|use one of dp",
        "--serach gss|--search",
        "-o plan.pdf|use one of .json",
        "-o plan.kml|KML needs",
        "-o nowhere/plan.json|cannot write it",
        "--column lta=a|did you mean 'lat'",
        "--users absent.csv|absent.csv: cannot read it"
      })
  void badUsageExitsWithTwoBeforeAnySearch(String flags, String message) {
    assertThat(skycell("solve", FESTIVAL, List.of(flags.split(" "))).exits(2, message).out())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[]|46|there are no users",
        "[{'x':0,'y':0,'willingness':[0]}]|46|nobody pays",
        "[{'x':90000,'y':0}]|46|out of reach",
        "[{'x':0,'y':0}]|-60|the backhaul is too weak"
      })
  void saysWhyNobodyIsServed(String users, int powerDbm, String reason) throws IOException {
    String text =
        "{'area': {'xMin':0,'xMax':9,'yMin':0,'yMax':9}, 'tiersMbps': [1], 'prices': [1], 'stations': [{'x':0,'y':0,'powerDbm':"
            + powerDbm
            + "}], 'users': "
            + users
            + "}";
    Path scenario = Files.writeString(folder.resolve("s.json"), text.replace('\'', '"'));
    assertThat(skycell("solve", scenario, "-o", folder.resolve("p.html")).succeeds().out())
        .contains("0 (optimal", reason);
  }

  @ParameterizedTest
  @CsvSource({"'1400,0,50', the bandwidth", "'700,700,300', the backhaul"})
  void saysWhichCapacityBinds(String position, String limit) {
    assertThat(skycell("solve", FESTIVAL, "--at", position).succeeds().out())
        .contains("Limited by  " + limit);
  }

  @Test
  void aFailedRunLeavesItsFilesAlone() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.json"), "old");
    Path scenario = Files.copy(FESTIVAL, folder.resolve("festival.json"));
    Path everywhere =
        Files.writeString(
            folder.resolve("z.geojson"),
            "{\"type\": \"Polygon\", \"coordinates\": [[[-9, -9], [9000, -9], [-9, 9000]]]}");
    skycell("solve", scenario, "--no-fly", everywhere, "-o", plan)
        .exits(2, "no position is allowed");
    skycell("solve", scenario, "-o", scenario).exits(2, "an input of the run");
    assertThat(plan).hasContent("old");
    assertThat(scenario).hasSameBinaryContentAs(FESTIVAL);
  }

  @Test
  void verifyListsWhatAPlanViolates() throws IOException {
    Path plan = folder.resolve("plan.json");
    skycell("solve", Run.CASES.resolve("paper-n100-k3.json"), "--at", "1044,864,168", "-o", plan)
        .succeeds();
    assertThat(skycell("verify", Run.CASES.resolve("no-fly.json"), plan).exits(1).out())
        .contains("inside no-fly zone 1");
  }

  @Test
  void notesAnAltitudeAboveTheUsualRulesOnlyOnAMap() {
    assertThat(skycell("solve", Run.OUTAGE, QUICK, "--altitude", "130:140").err())
        .contains("above 120 m");
    assertThat(skycell("solve", Run.OUTAGE, QUICK).err()).doesNotContain("above 120 m");
    assertThat(skycell("solve", FESTIVAL, QUICK, "--altitude", "130:140").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "verify",
        "crosscheck",
        "knapsack",
        "generate",
        "study",
        "study merge",
        "solvers"
      })
  void everyCommandHasHelpWithExamples(String command) {
    assertThat(skycell(List.of(command.split(" ")), "--help").succeeds().out())
        .contains("Examples:", "skycell " + command + " ");
  }
}
