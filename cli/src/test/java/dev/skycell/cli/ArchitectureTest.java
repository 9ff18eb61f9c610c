package dev.skycell.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.skycell.core.cli.Bottleneck;
import dev.skycell.core.cli.FleetAnalysis;
import dev.skycell.core.cli.FleetFindings;
import dev.skycell.core.cli.PlanAnalysis;
import dev.skycell.core.cli.PlanFindings;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.site.Site;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import dev.skycell.radio.Channel;
import dev.skycell.search.FleetPlanner;
import dev.skycell.search.Planner;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/dev/skycell/contract/"))
          .importPackages("dev.skycell");

  private static final String[] CORE = {
    "dev.skycell",
    "dev.skycell.knapsack",
    "dev.skycell.radio",
    "dev.skycell.scenario",
    "dev.skycell.plan",
    "dev.skycell.search",
    "dev.skycell.wiring",
    "dev.skycell.core.cli",
    "dev.skycell.internal.."
  };

  private static final DescribedPredicate<JavaClass> INTERNAL =
      resideInAnyPackage("dev.skycell..internal..");
  private static final DescribedPredicate<JavaClass> FORMATS =
      resideInAnyPackage("dev.skycell.formats..");

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("core")
        .definedBy(CORE)
        .layer("backends")
        .definedBy("dev.skycell.backend..")
        .layer("formats")
        .definedBy("dev.skycell.formats..")
        .layer("study")
        .definedBy("dev.skycell.study..")
        .layer("cli")
        .definedBy("dev.skycell.cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("backends")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("formats")
        .mayOnlyBeAccessedByLayers("study", "cli")
        .whereLayer("study")
        .mayOnlyBeAccessedByLayers("cli")
        .check(CLASSES);
  }

  /** The other rules go by package, so they hold of the jars only if each package is in its own. */
  @Test
  void eachClassIsInTheModuleThatItsPackageNames() {
    assertThat(CLASSES)
        .allSatisfy(
            type -> {
              String module =
                  resideInAnyPackage(CORE).test(type)
                      ? "core"
                      : type.getPackageName()
                          .replaceAll("dev\\.skycell\\.((backend\\.)?\\w+).*", "$1")
                          .replace('.', '-');
              assertThat(type.getSource().orElseThrow().getUri().toString())
                  .containsPattern("/" + module + "/(target|[^/]+/" + module + "-)");
            });
  }

  @Test
  void theCommandLineUsesNoInternalType() {
    noClasses()
        .that()
        .resideInAPackage("dev.skycell.cli")
        .should()
        .dependOnClassesThat(INTERNAL)
        .check(CLASSES);
  }

  @Test
  void entryPointsShowNoInternalType() {
    assertThat(
            CLASSES.that(resideInAnyPackage("dev.skycell.*.cli")).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(INTERNAL))
                .map(member -> member.getOwner().getSimpleName()))
        .as("only the analyses that cli carries from core to formats")
        .containsOnly("PlanAnalysis", "FleetAnalysis");
  }

  @Test
  void onlyTheCommandLineCallsEntryPoints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.skycell.*.cli")
                .and(
                    not(
                        belongToAnyOf(
                            PlanAnalysis.class,
                            PlanFindings.class,
                            FleetAnalysis.class,
                            FleetFindings.class,
                            Bottleneck.class))))
        .check(CLASSES);
  }

  @Test
  void formatsUsesFewOfCoresInternals() {
    DescribedPredicate<JavaClass> shared =
        resideInAnyPackage("dev.skycell.internal.validation")
            .or(nameMatching(".*\\.(Sensitivity|FleetCurve|UnservedLinks)(\\$.*)?"));
    // Site moves a position that the projection left across a border back onto it.
    noClasses()
        .that(FORMATS.and(not(belongToAnyOf(Site.class))))
        .should()
        .dependOnClassesThat(resideInAnyPackage("dev.skycell.internal..").and(not(shared)))
        .check(CLASSES);
    noClasses()
        .that(belongToAnyOf(Site.class))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.skycell.internal..").and(not(resideInAnyPackage("..airspace"))))
        .check(CLASSES);
  }

  @Test
  void theStudySharesOnlyTextJsonAndValidation() {
    noClasses()
        .that()
        .resideInAPackage("dev.skycell.study..")
        .should()
        .dependOnClassesThat(
            INTERNAL.and(
                not(
                    resideInAnyPackage(
                        "dev.skycell.study..",
                        "dev.skycell.internal.validation",
                        "dev.skycell.formats.internal.json",
                        "dev.skycell.formats.internal.text"))))
        .check(CLASSES);
  }

  @Test
  void onlyTheStudysRunnerSolves() {
    noClasses()
        .that()
        .resideInAPackage("dev.skycell.study.internal..")
        .and()
        .resideOutsideOfPackage("..run")
        .should()
        .dependOnClassesThat(belongToAnyOf(Planner.class, FleetPlanner.class, KnapsackSolver.class))
        .check(CLASSES);
  }

  @Test
  void formatsIsHandedResults() {
    noClasses()
        .that(FORMATS)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.skycell.search")
                .or(belongToAnyOf(Channel.class, Solvers.class)))
        .check(CLASSES);
    DescribedPredicate<JavaAccess<?>> computes =
        DescribedPredicate.describe(
            "computes a result",
            call ->
                Set.of(
                        "KnapsackSolver.solve",
                        "Skycell.planner",
                        "PlanAnalysis.of",
                        "FleetAnalysis.of",
                        "FleetCurve.of",
                        "FleetFindings.of",
                        "Sensitivity.of",
                        "UnservedLinks.of",
                        "PlanFindings.of",
                        "CrossCheck.compare",
                        "PlanVerifier.violations")
                    .contains(call.getTargetOwner().getSimpleName() + "." + call.getName()));
    assertThat(
            CLASSES.that(FORMATS).stream()
                .filter(type -> type.getAccessesFromSelf().stream().anyMatch(computes)))
        .as("the released PlanFiles.write takes a solver, and so has to search")
        .singleElement()
        .satisfies(
            type -> {
              assertThat(type.getSimpleName()).isEqualTo("SearchingReportWriter");
              assertThat(type.getDirectDependenciesToSelf())
                  .extracting(use -> use.getOriginClass().getSimpleName())
                  .containsOnly("PlanFiles");
            });
    noClasses()
        .should()
        .callMethod(
            PlanFiles.class,
            "write",
            Path.class,
            Site.class,
            Plan.class,
            KnapsackSolver.class,
            Deadline.class)
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theMipBackendsShareNothingWithTheDp() {
    slices().matching("dev.skycell.backend.(*)").should().notDependOnEachOther().check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage("..ortools", "..ojalgo")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.skycell.internal..")
        .check(CLASSES);
  }

  @Test
  void linksObjectiveAndEngineAreKeptApart() {
    Map<String, List<String>> unknownTo =
        Map.of(
            "..internal.links", List.of("..objective", "..allocation", "..engine", "..instance"),
            "..internal.objective", List.of("..links", "..allocation", "..engine", "..space"),
            "..internal.engine", List.of("..instance", "..radio", "dev.skycell.plan"));
    unknownTo.forEach(
        (part, others) ->
            noClasses()
                .that()
                .resideInAPackage(part)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others.toArray(String[]::new))
                .check(CLASSES));
    noClasses()
        .that()
        .resideInAnyPackage("..internal.engine", "..internal.allocation", "..internal.fleet")
        .should()
        .accessClassesThat()
        .haveNameMatching(".*\\.(Scenario|FlatGround|OverTerrain)")
        .check(CLASSES);
  }

  @Test
  void theSpiAndTheBackendsKnowNothingOfRadio() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.skycell.knapsack", "dev.skycell.backend..", "..relaxation")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..radio", "dev.skycell.scenario", "dev.skycell.plan")
        .check(CLASSES);
  }

  @Test
  void coreKeepsGuiceInItsWiringAndTouchesNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .and()
        .resideOutsideOfPackage("..wiring")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file", "java.io")
        .check(CLASSES.that(JavaClass.Predicates.resideOutsideOfPackage("..wiring")));
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(
        CLASSES.that(JavaClass.Predicates.resideOutsideOfPackage("dev.skycell.cli")));
  }
}
