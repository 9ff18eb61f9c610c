package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.skycell.contract.ChannelModelContract;
import dev.skycell.contract.KnapsackSolverContract;
import dev.skycell.contract.ProblemKind;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever works with a release works with this build, and what is new is listed. */
class CompatibilityTest {
  private static final Path FOLDER = Run.ROOT.resolve("testdata/compatibility");
  private static final List<Path> RELEASES =
      List.of(FOLDER.resolve("1.0.0"), FOLDER.resolve("1.1.0"), FOLDER.resolve("1.2.0"));
  private static final FactLists LISTS =
      new FactLists(
          RELEASES, FOLDER.resolve("additions"), Boolean.getBoolean("skycell.listAdditions"));

  @TempDir Path folder;

  private static void check(String name, Set<Fact> current) throws IOException {
    FactLists.write(
        Path.of("target/compatibility", name), current.stream().map(Fact::line).sorted().toList());
    LISTS.check(name, current);
  }

  private static Set<Fact> javaFacts(boolean contract) {
    List<Class<?>> types =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(
                    location -> location.contains("/dev/skycell/contract/") == contract)
                .importPackages("dev.skycell")
                .stream()
                .<Class<?>>map(JavaClass::reflect)
                .toList();
    Set<Fact> facts = JavaFacts.of(types);
    assertThat(facts)
        .as("the API names no internal type")
        .noneMatch(fact -> fact.line().contains("internal."));
    return facts;
  }

  @Test
  void theJavaApi() throws IOException {
    check("api.txt", javaFacts(false));
  }

  @Test
  void theBackendContract() throws IOException {
    Set<Fact> facts = new HashSet<>(javaFacts(true));
    facts.addAll(ContractFacts.tests(KnapsackSolverContract.class));
    facts.addAll(ContractFacts.tests(ChannelModelContract.class));
    for (ProblemKind kind : ProblemKind.values()) {
      facts.add(ContractFacts.problems(kind.name(), kind::generate));
    }
    check("contract.txt", facts);
  }

  @Test
  void theCommandsAndFlags() throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Context context =
        new Context(nowhere, nowhere, Map.of(), false, Interruption.ignored(), Run.ENDLESS);
    check("commands.txt", CommandFacts.of("skycell", SkycellCommand.commandLine(context)));
  }

  @Test
  void theExitStatuses() throws IOException {
    check("exit-statuses.txt", new Probes(folder).exitStatuses());
  }

  @Test
  void theOutputs() throws IOException {
    check("outputs.txt", new Probes(folder).outputs());
  }

  @Test
  void theSchemas() throws IOException {
    Set<Fact> facts = new HashSet<>();
    try (Stream<Path> files = Files.list(Run.ROOT.resolve("schemas"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".schema.json")).toList()) {
        String name = file.getFileName().toString().replace(".schema.json", "");
        facts.addAll(SchemaFacts.of(name, Run.JSON.readTree(file.toFile()), name.equals("plan")));
      }
    }
    check("schemas.txt", facts);
  }

  @Test
  void theRoutes() throws IOException {
    Path document = Run.ROOT.resolve("server/src/main/resources/dev/skycell/server/openapi.json");
    check("routes.txt", RouteFacts.of(Run.JSON.readTree(document.toFile())));
  }

  @ParameterizedTest
  @CsvSource({
    "compatibility/1.0.0, 80658b13f16f987e73f2f5f37392ed2a6946bdc4df25695efe16f553e4c9d727",
    "compatibility/1.1.0, 838bd2f7a7081e2e8c19227b912a0b73e1d6f18257e58734a776dfa920f3165a",
    "compatibility/1.2.0, d973a369b57ca3c3cdf5cf6c1852bf5c24888ae6dad1e84e87584ca106c6599f",
    "formats/v1-1.2.0, 5d125fc106ad747d331495fce07abe826d8618cc62af3c0bd937b87c86a96979",
    "formats/v1-1.1.0, beffa8cdc06a2abbce679e048cf8058c6c47c55c557519259dfad4c4dcc9201e",
    "studies/1.1.0, a088cc8ecc27b1095c8523717b6ea21f6aeade2d4cf5d302198bb05037df8c10",
    "formats/v1, c1df32cc769c80e91bb1f1dec9dcbd4fe561ea8708379ceec7ace4c343e38fd8",
    "studies/1.0.0, fed43255afa5a9e7dca63bb826cee5891428b56ea3a59dbb8bb4b428e4e7e86e"
  })
  void whatWasReleasedHasItsDigest(String path, String digest) throws IOException {
    assertThat(Seal.digest(Run.ROOT.resolve("testdata").resolve(path)))
        .as("testdata/%s must never change: restore it", path)
        .isEqualTo(digest);
  }

  /** Unlike the digest, history cannot be edited by the commit that edits the lists. */
  @Test
  void theReleasedListsAreAsFirstCommitted() throws Exception {
    for (Path release : RELEASES) {
      String first = Seal.firstCommit(release);
      assumeFalse(first.isEmpty(), "this copy has no git history");
      assertThat(Seal.editedSince(first, release)).as("edited since %s", first).isEmpty();
    }
  }
}
