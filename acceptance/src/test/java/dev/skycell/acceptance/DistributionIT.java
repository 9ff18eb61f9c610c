package dev.skycell.acceptance;

import static dev.skycell.acceptance.Shell.ENDLESS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The zip, unpacked into a path with spaces and run through a symbolic link. */
class DistributionIT {
  private static final String NAME = "skycell-" + System.getProperty("skycell.version");

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws Exception {
    shell = new Shell(folder);
    shell
        .run(
            "unzip -q '%s' -d 'my tools' && mv 'my tools'/%s 'my tools/sky cell' && ln -s 'my tools/sky cell/bin/skycell' skycell && cp -r 'my tools/sky cell/examples' ."
                .formatted(Shell.ROOT.resolve("cli/target/" + NAME + ".zip"), NAME))
        .succeeds();
  }

  /** Returns the build's own Java, and any other that is installed beside it and new enough. */
  static Stream<String> javaHomes() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      List<String> homes = new ArrayList<>();
      for (Path home :
          siblings
              .filter(path -> !Files.isSymbolicLink(path) && Files.exists(path.resolve("release")))
              .toList()) {
        Matcher version =
            Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.readString(home.resolve("release")));
        if (version.find() && Integer.parseInt(version.group(1)) >= 17) {
          homes.add(home.toString());
        }
      }
      return homes.stream();
    }
  }

  @Test
  void hasEveryPart() throws Exception {
    assertThat(folder.resolve("my tools/sky cell/bin/skycell.bat"))
        .content()
        .contains("dev.skycell.cli.Main");
    assertThat(
            shell
                .run(
                    "source 'my tools/sky cell/completion/skycell.bash'; COMP_WORDS=(skycell solve --sol); COMP_LINE=${COMP_WORDS[*]}; COMP_CWORD=2; _complete_skycell; echo ${COMPREPLY[*]}")
                .out())
        .isEqualTo("--solver\n");
  }

  private static Set<String> files(String zip) throws IOException {
    try (ZipFile file = new ZipFile(Shell.ROOT.resolve("cli/target/" + zip + ".zip").toFile())) {
      return file.stream()
          .filter(entry -> !entry.isDirectory())
          .map(ZipEntry::getName)
          .collect(Collectors.toSet());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "linux-x86-64, linux-x86-64",
    "linux-aarch64, linux-aarch64",
    "macos-x86-64, darwin-x86-64",
    "macos-aarch64, darwin-aarch64",
    "windows-x86-64, win32-x86-64"
  })
  void aPlatformsZipLacksOnlyTheOtherPlatformsNativeCode(String platform, String own)
      throws IOException {
    Set<String> lacking = new HashSet<>(files(NAME));
    lacking.removeAll(files(NAME + "-" + platform));
    assertThat(lacking)
        .hasSize(4)
        .allMatch(name -> name.matches(".*/lib/ortools-(linux|darwin|win32)-.*"))
        .noneMatch(name -> name.contains(own));
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void aPlatformsZipGoesFromFilesToAMissionOnOrTools() throws Exception {
    shell
        .run(
            "unzip -q '%s' -d platform"
                .formatted(Shell.ROOT.resolve("cli/target/" + NAME + "-linux-x86-64.zip")))
        .succeeds();
    shell
        .run(
            "SKYCELL_CACHE=off platform/*/bin/skycell solve --users examples/outage/people.csv --no-fly examples/outage/zones.geojson --tiers 1 --radio lte-800 --own-backhaul 50 --base 52.2032,5.0415 --hover-minutes 35 --drift 5 --solver ortools -o flight.plan"
                + ENDLESS)
        .succeeds();
    assertThat(folder.resolve("flight.plan")).content().contains("\"geoFence\"", "\"mission\"");
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void runsEveryBackendWithoutAWarning(String javaHome) throws Exception {
    Set<String> profits = new HashSet<>();
    for (String solver : List.of("dp", "ortools", "ojalgo")) {
      Shell.Result result =
          new Shell(folder, Map.of("JAVA_HOME", javaHome))
              .run(
                  "./skycell solve examples/festival.json --search centroid --solver "
                      + solver
                      + ENDLESS)
              .succeeds();
      assertThat(result.err()).isEmpty();
      profits.add(result.out().lines().findFirst().orElseThrow());
    }
    assertThat(profits).singleElement().asString().startsWith("Profit");
  }

  @Test
  void dpLoadsNothingOfTheOtherBackendsOrOfTheServer() throws Exception {
    shell
        .run(
            "JAVA_OPTS=-Xlog:class+load:file=classes.txt ./skycell solve examples/festival.json --gap 0.1"
                + ENDLESS)
        .succeeds();
    assertThat(folder.resolve("classes.txt"))
        .content()
        .contains("DpSolver")
        .doesNotContain(
            "com.google.ortools",
            "com.sun.jna",
            "org.ojalgo",
            "io.javalin",
            "org.eclipse.jetty",
            "dev.skycell.server");
  }

  @Test
  void saysWhyOrToolsIsUnavailableAndRunsTheRest() throws Exception {
    shell.run("cp -r 'my tools/sky cell' slim && rm slim/lib/ortools-*.jar").succeeds();
    String slim = "SKYCELL_CACHE=off slim/bin/skycell ";
    assertThat(shell.run(slim + "solvers").succeeds().out())
        .contains("unavailable: the OR-Tools jars are missing");
    assertThat(shell.run(slim + "solve examples/festival.json --solver ortools").status())
        .isEqualTo(3);
    assertThat(
            shell
                .run(slim + "crosscheck examples/festival.json --samples 1" + ENDLESS)
                .succeeds()
                .out())
        .contains("1 agree");
    assertThat(shell.run("JAVA_OPTS=-Djava.io.tmpdir=absent ./skycell solvers").succeeds().out())
        .contains("native library did not load");
  }

  @Test
  void aJarInThePluginsFolderWorksInEveryCommand() throws Exception {
    Path jar =
        Files.copy(
            Shell.ROOT.resolve(
                "acceptance/target/examples/backend-simplex/target/backend-simplex-1.0.jar"),
            folder.resolve("my tools/sky cell/plugins/simplex.jar"));
    try {
      assertThat(shell.run("./skycell solvers").succeeds().out())
          .containsPattern("simplex +1.0 +available");
      assertThat(
              shell
                  .run(
                      "./skycell solve examples/festival.json --solver simplex --check-with dp"
                          + ENDLESS)
                  .succeeds()
                  .out())
          .contains("(optimal");
      assertThat(
              shell
                  .run("./skycell crosscheck examples/festival.json --samples 2" + ENDLESS)
                  .succeeds()
                  .out())
          .contains("simplex", "2 agree");
      assertThat(
              shell
                  .run(
                      "./skycell study --out mine --users 40 --tiers 1,4 --replications 1 --solvers simplex"
                          + ENDLESS)
                  .succeeds()
                  .out())
          .contains("0 failed");
    } finally {
      Files.delete(jar);
    }
  }

  @Test
  void aChannelModelInThePluginsFolderPlansAndVerifies() throws Exception {
    Path jar =
        Files.copy(
            Shell.ROOT.resolve(
                "acceptance/target/examples/channel-hata/target/channel-hata-1.0.jar"),
            folder.resolve("my tools/sky cell/plugins/hata.jar"));
    try {
      assertThat(shell.run("./skycell solvers").succeeds().out()).contains("Channel models: hata");
      String site = "examples/festival.json --radio lte-800 --channel-model hata";
      assertThat(shell.run("./skycell solve " + site + " -o hata.json" + ENDLESS).succeeds().out())
          .contains("hata model");
      shell.run("./skycell verify " + site + " hata.json").succeeds();
    } finally {
      Files.delete(jar);
    }
  }

  @Test
  void ctrlCStillWritesTheBestPlan() throws Exception {
    StallingModule.writeJar(folder.resolve("stalling.jar"));
    // A job that a shell starts in the background ignores Ctrl-C, and its children would inherit
    // that.
    Process process =
        shell.start(
            "JAVA_OPTS=-Dskycell.terminal=true exec env --default-signal=INT ./skycell solve examples/festival.json --plugins stalling.jar --solver stalling -o plan.json"
                + ENDLESS);
    shell.await(process, ".err", progress -> progress.matches("(?s).*profit .* s.*"));
    new ProcessBuilder("bash", "-c", "kill -INT " + process.pid()).start().waitFor();
    assertThat(shell.finish(process).succeeds().err()).contains("interrupted");
    assertThat(folder.resolve("plan.json")).content().contains("\"status\": \"limit\"");
    shell.run("./skycell verify examples/festival.json plan.json").succeeds();
  }

  @Test
  void ctrlCLeavesNoTemporaryFile() throws Exception {
    StallingModule.writeJar(folder.resolve("stalling.jar"));
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("ground.zip")))) {
      zip.putNextEntry(new ZipEntry("ground.asc"));
      Files.copy(Shell.ROOT.resolve("examples/valleys/ground.asc"), zip);
    }
    // The raster comes through a pipe, so it is copied, and OR-Tools unpacks its native code.
    Process process =
        shell.start(
            "JAVA_OPTS='-Dskycell.terminal=true -Djava.io.tmpdir=temporary' exec env --default-signal=INT ./skycell solve '"
                + Shell.ROOT.resolve("examples/valleys/scenario.json")
                + "' --terrain <(cat ground.zip) --plugins stalling.jar --solver stalling --check-with ortools"
                + ENDLESS);
    shell.await(process, ".err", progress -> progress.matches("(?s).*served .* s.*"));
    assertThat(temporary)
        .as("the copy ended with the read")
        .isDirectoryContaining("glob:**/ortools*")
        .isDirectoryNotContaining("glob:**/skycell*");
    new ProcessBuilder("bash", "-c", "kill -INT " + process.pid()).start().waitFor();
    assertThat(shell.finish(process).succeeds().err()).contains("interrupted");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void thePythonExampleRunsAndItsServerLeavesNoTemporaryFile() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("serving"));
    Shell.Result result =
        shell
            .run(
                "JAVA_OPTS=-Djava.io.tmpdir=serving SKYCELL=./skycell python3 examples/python/plan.py")
            .succeeds();
    assertThat(result.out()).contains("up to 240 m: profit", "People served: ");
    assertThat(result.err()).as("no library logs anything").hasLineCount(1);
    assertThat(folder.resolve("plan.geojson")).content().contains("FeatureCollection");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void ctrlCDuringAReadLeavesNoTemporaryFile() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("reading"));
    // Standard input is a pipe that stays open, so its copy is never finished.
    Process process =
        shell.start(
            "JAVA_OPTS=-Djava.io.tmpdir=reading exec env --default-signal=INT ./skycell solve examples/festival.json --terrain /dev/stdin");
    while (!holdsAFile(temporary)) {
      assertThat(process.waitFor(20, TimeUnit.MILLISECONDS)).as("ended with no copy").isFalse();
    }
    new ProcessBuilder("bash", "-c", "kill -INT " + process.pid()).start().waitFor();
    assertThat(shell.finish(process).status()).isEqualTo(130);
    assertThat(temporary).isEmptyDirectory();
  }

  private static boolean holdsAFile(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      return files.anyMatch(Files::isRegularFile);
    }
  }

  @Test
  void eachJarIsANamedModuleWithPackagesOfItsOwn() {
    Path lib = folder.resolve("my tools/sky cell/lib");
    List<ModuleDescriptor> modules =
        Stream.of(
                "core",
                "sites",
                "planning",
                "formats",
                "study",
                "cli",
                "backend-dp",
                "backend-ortools",
                "backend-ojalgo")
            .map(name -> lib.resolve(name + "-" + System.getProperty("skycell.version") + ".jar"))
            .flatMap(jar -> ModuleFinder.of(jar).findAll().stream())
            .map(ModuleReference::descriptor)
            .toList();
    assertThat(modules)
        .map(ModuleDescriptor::name)
        .containsExactly(
            "dev.skycell.core",
            "dev.skycell.sites",
            "dev.skycell.planning",
            "dev.skycell.formats",
            "dev.skycell.study",
            "dev.skycell.cli",
            "dev.skycell.backend.dp",
            "dev.skycell.backend.ortools",
            "dev.skycell.backend.ojalgo");
    assertThat(modules).flatMap(ModuleDescriptor::packages).doesNotHaveDuplicates();
  }

  @Test
  void aKilledStudyResumes() throws Exception {
    String study =
        "exec ./skycell study --out killed --users 60 --tiers 1,2,4 --replications 12" + ENDLESS;
    Process process = shell.start(study);
    shell.await(process, "killed/results.csv", text -> text.lines().count() > 6);
    process.destroyForcibly().waitFor();
    assertThat(shell.run(study).succeeds().err()).contains("resuming");
    assertThat(
            Files.readAllLines(folder.resolve("killed/results.csv")).stream()
                .map(row -> row.replaceAll("(\",\\d+,\\w+),.*", "$1")))
        .hasSize(49)
        .doesNotHaveDuplicates();
  }

  @Test
  void theDpStopsWithinASmallHeap() throws Exception {
    Random random = new Random(1);
    String groups =
        random
            .longs(90, 1L << 39, 1L << 40)
            .mapToObj(first -> List.of(first, random.nextLong(1L << 40)))
            .map(w -> "[[%d,%d,%d]]".formatted(w.get(0) + w.get(1), w.get(0), w.get(1)))
            .collect(Collectors.joining(","));
    Files.writeString(
        folder.resolve("hard.json"),
        "{\"capacities\": [35000000000001, 24000000000001], \"groups\": [" + groups + "]}");
    assertThat(
            shell.run("JAVA_OPTS=-Xmx64m ./skycell knapsack hard.json" + ENDLESS).succeeds().out())
        .containsPattern("Status +limit");
  }
}
