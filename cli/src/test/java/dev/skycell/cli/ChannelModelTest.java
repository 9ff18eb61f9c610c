package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.radio.ChannelModel;
import dev.skycell.radio.Radio;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.StringJoiner;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Channel models as plugins: true ones, ones with no bound, and ones that fail or lie. */
public class ChannelModelTest {
  private static final int USERS = 30;
  private static final int SIDE_METRES = 2000;
  private static final double BEST_HEIGHT = 83;

  @TempDir Path folder;
  private final double[][] users = new double[USERS][];
  private Path site;
  private Path plan;

  /** Its loss rises with distance, and is least at one height. It gives no bound. */
  public static class Unbounded implements ChannelModel {
    @Override
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public double lossDb(Radio radio, double ground, double uav, double user) {
      return formulaDb(ground, uav);
    }
  }

  /** The same, with a true bound. */
  public static class Bounded extends Unbounded {
    @Override
    public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
      return OptionalDouble.of(
          formulaDb(ground.min(), Math.max(uav.min(), Math.min(uav.max(), BEST_HEIGHT))));
    }
  }

  /** Has no link beyond 700 m. */
  public static final class Near extends Bounded {
    @Override
    public double lossDb(Radio radio, double ground, double uav, double user) {
      return ground > 700 ? Double.POSITIVE_INFINITY : formulaDb(ground, uav);
    }

    @Override
    public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
      return ground.min() > 700
          ? OptionalDouble.of(Double.POSITIVE_INFINITY)
          : super.leastLossDb(radio, ground, uav, user);
    }
  }

  /** Throws. */
  public static final class Throwing extends Bounded {
    @Override
    public double lossDb(Radio radio, double ground, double uav, double user) {
      throw new IllegalStateException("no table");
    }
  }

  /** Gives no number. */
  public static final class Nan extends Bounded {
    @Override
    public double lossDb(Radio radio, double ground, double uav, double user) {
      return Double.NaN;
    }
  }

  /** Bounds from the far end. */
  public static final class Far extends Unbounded {
    @Override
    public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
      return OptionalDouble.of(formulaDb(ground.max(), uav.max()));
    }
  }

  /** Bounds from the corners, and so misses the best height. */
  public static final class Corners extends Unbounded {
    @Override
    public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
      return OptionalDouble.of(
          Math.min(formulaDb(ground.min(), uav.min()), formulaDb(ground.min(), uav.max())));
    }
  }

  /** Cannot say its name. */
  public static final class Nameless extends Unbounded {
    @Override
    public String name() {
      throw new UnsupportedOperationException("not yet");
    }
  }

  /** Has a name that no flag should need. */
  public static final class Shouting extends Unbounded {
    @Override
    public String name() {
      return "My Model";
    }
  }

  private static double formulaDb(double ground, double uav) {
    return 10 + 40 * Math.log10(30 + ground) + 0.2 * Math.abs(uav - BEST_HEIGHT);
  }

  @BeforeEach
  void writeSite() throws IOException {
    Random random = new Random(1);
    StringJoiner rows = new StringJoiner(",");
    for (int i = 0; i < USERS; i++) {
      int x = random.nextInt(SIDE_METRES);
      int y = random.nextInt(SIDE_METRES);
      users[i] = new double[] {x, y};
      rows.add("{\"x\": " + x + ", \"y\": " + y + "}");
    }
    plan = folder.resolve("plan.json");
    site =
        Files.writeString(
            folder.resolve("site.json"),
            """
            {"area": {"xMin": 0, "xMax": 2000, "yMin": 0, "yMax": 2000},
             "altitude": {"min": 40, "max": 120}, "radio": {"preset": "lte-800"},
             "ownBackhaul": {"mbps": 100}, "tiersMbps": [1], "prices": [1], "users": [%s]}
            """
                .formatted(rows));
  }

  /** Writes a plugin that names some of the models above, and returns the flag that loads it. */
  private List<Object> plugin(String... models) throws IOException {
    Path jar = folder.resolve(String.join("-", models) + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + ChannelModel.class.getName()));
      for (String model : models) {
        out.write(
            (ChannelModelTest.class.getName() + "$" + model + "\n")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return List.of("--plugins", jar);
  }

  private List<Object> using(String model, Object... more) throws IOException {
    List<Object> flags = new ArrayList<>(plugin(model));
    flags.addAll(List.of("--channel-model", model.toLowerCase(Locale.ROOT)));
    flags.addAll(List.of(more));
    return flags;
  }

  /** Counts who fits in lte-800's band, by the link budget written out afresh. */
  private int served(double x, double y, double z, double drift) {
    double[] needsMhz = new double[USERS];
    for (int i = 0; i < USERS; i++) {
      double ground = Math.hypot(x - users[i][0], y - users[i][1]) + drift;
      double lossDb = Math.max(formulaDb(ground, z - drift), formulaDb(ground, z + drift)) + 12;
      double snrDb = 37 - lossDb - (-174 + 70 + 9);
      double bits = Math.min(4.4, 0.6 * Math.log(1 + Math.pow(10, snrDb / 10)) / Math.log(2));
      needsMhz[i] = snrDb < -10 || lossDb > 140 ? Double.POSITIVE_INFINITY : 1 / bits;
    }
    Arrays.sort(needsMhz);
    int count = 0;
    double leftMhz = 10;
    while (count < USERS && needsMhz[count] <= leftMhz) {
      leftMhz -= needsMhz[count++];
    }
    return count;
  }

  private int bestOnAGrid(double drift) {
    int best = 0;
    for (int x = 0; x <= SIDE_METRES; x += 20) {
      for (int y = 0; y <= SIDE_METRES; y += 20) {
        for (double z : new double[] {50, BEST_HEIGHT, 110}) {
          best = Math.max(best, served(x, y, z, drift));
        }
      }
    }
    return best;
  }

  /** Solves, verifies, and returns the plan. */
  private JsonNode solved(Path scenario, List<Object> siteFlags, Object... searchFlags)
      throws IOException {
    JsonNode found =
        skycell("solve", scenario, siteFlags, List.of(searchFlags), "-o", plan, "--json").json();
    skycell("verify", scenario, siteFlags, plan).succeeds();
    return found;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 25})
  void theGlobalSearchIsAsGoodAsADenseGrid(int drift) throws IOException {
    JsonNode found = solved(site, using("Bounded", "--drift", drift));
    int grid = bestOnAGrid(drift);
    JsonNode uav = found.get("uav");
    double profit = found.get("profit").asDouble();
    assertThat(grid).isBetween(5, USERS - 5);
    assertThat(profit)
        .isGreaterThanOrEqualTo(grid)
        .isEqualTo(
            served(
                uav.get("x").asDouble(), uav.get("y").asDouble(), uav.get("z").asDouble(), drift));
    assertThat(found.get("upperBound").asDouble()).isBetween(profit, 1.001 * profit);
  }

  @Test
  void anInfiniteLossIsNoLink() throws IOException {
    JsonNode found = solved(site, using("Near"));
    JsonNode uav = found.get("uav");
    long near =
        Arrays.stream(users)
            .filter(
                at ->
                    Math.hypot(at[0] - uav.get("x").asDouble(), at[1] - uav.get("y").asDouble())
                        <= 700)
            .count();
    assertThat(found.get("profit").asDouble()).isBetween(1.0, (double) near);
  }

  @Test
  void overTerrainNoPositionBeatsTheBound() throws IOException {
    Path ridge = RidgeSite.write(folder);
    List<Object> flags = using("Bounded", "--radio", "lte-800");
    JsonNode found = solved(ridge, flags);
    double profit = found.get("profit").asDouble();
    assertThat(found.get("upperBound").asDouble()).isBetween(profit, 1.001 * profit);
    for (String at : List.of("42.52,1.512,83", "42.521,1.5279,83", "42.52,1.52,120")) {
      assertThat(solved(ridge, flags, "--at", at).get("profit").asDouble()).isBetween(0.0, profit);
    }
    assertThat(profit).isPositive();
  }

  @Test
  void aFleetEarnsMoreThanOneDroneAndKeepsWithinItsBound() throws IOException {
    JsonNode found = solved(site, using("Bounded", "--drones", 2), "--gap", 0.05);
    assertThat(found.get("profit").asDouble())
        .isGreaterThan(bestOnAGrid(0))
        .isLessThanOrEqualTo(found.get("upperBound").asDouble());
  }

  @Test
  void verifyNeedsThePluginAndUsesItsLoss() throws IOException {
    skycell("solve", site, "-o", plan).succeeds();
    skycell("verify", site, plan).succeeds();
    skycell("verify", site, plan, "--channel-model", "bounded")
        .exits(2, "'bounded' is unknown", "plugin");
    assertThat(skycell("verify", site, plan, using("Bounded")).exits(1).out()).contains("user '");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | --search | gss
          1 | --at     | 1000,1000,83
          2 | --search | greedy
          2 | --search | kmeans
          """)
  void aModelWithNoBoundWorksWithoutTheGlobalSearch(int drones, String flag, String value)
      throws IOException {
    Path report = folder.resolve("report.html");
    List<Object> flags = drones == 1 ? using("Unbounded") : using("Unbounded", "--drones", drones);
    JsonNode found = solved(site, flags, flag, value, "-o", report);
    assertThat(found.get("profit").asDouble())
        .isGreaterThanOrEqualTo(flag.equals("--at") ? served(1000, 1000, 83, 0) : 5);
    assertThat(found.hasNonNull("upperBound")).isFalse();
    assertThat(report).content().contains("unbounded model");
  }

  @Test
  void theGlobalSearchRefusesAModelWithNoBound() throws IOException {
    skycell("solve", site, using("Unbounded"))
        .exits(2, "'unbounded' gives no least loss", "--search gss", "--at");
    skycell("solve", site, using("Unbounded"), "--drones", 2)
        .exits(2, "--search greedy", "--search kmeans");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Throwing | IllegalStateException: no table
          Nan      | gave a loss that is not a number at
          Far      | gave a least loss of
          Corners  | gave a least loss of
          """)
  void aFaultyModelIsNamed(String model, String fault) throws IOException {
    Run run =
        skycell("solve", site, using(model))
            .exits(3, "error: channel model '", fault, "ChannelModelContract");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anUnknownNameListsTheKnownOnes() throws IOException {
    skycell("solve", site, plugin("Bounded", "Far"), "--channel-model", "hata")
        .exits(2, "'hata' is unknown; use one of bounded, far");
  }

  @Test
  void solversListsTheModelsAndWarnsOfBrokenOnes() throws IOException {
    List<Object> plugin = plugin("Unbounded", "Absent", "Nameless", "Shouting", "Bounded");
    assertThat(
            skycell("solvers", plugin)
                .exits(0, "$Absent not found", "$Nameless", "'My Model'")
                .out())
        .contains("Channel models: bounded, unbounded");
    assertThat(skycell("solvers", plugin, "--json").json().get("channelModels"))
        .hasToString("[\"bounded\",\"unbounded\"]");
  }
}
