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
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.SearchRun;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.search.FleetPlanner;
import dev.skycell.search.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/dev/skycell/contract/"))
          .importPackages("dev.skycell");

  private static final DescribedPredicate<JavaClass> CORE =
      resideInAnyPackage(
          "dev.skycell",
          "dev.skycell.knapsack",
          "dev.skycell.radio",
          "dev.skycell.scenario",
          "dev.skycell.plan",
          "dev.skycell.search",
          "dev.skycell.wiring",
          "dev.skycell.internal..");

  /** The released types for a site keep the package that they had in {@code formats}. */
  private static final DescribedPredicate<JavaClass> SITES =
      resideInAnyPackage("dev.skycell.sites..", "dev.skycell.formats.site");

  private static final DescribedPredicate<JavaClass> FORMATS =
      resideInAnyPackage("dev.skycell.formats", "dev.skycell.formats.internal..");

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("core")
        .definedBy(CORE)
        .layer("backends")
        .definedBy("dev.skycell.backend..")
        .layer("sites")
        .definedBy(SITES)
        .layer("planning")
        .definedBy("dev.skycell.planning..")
        .layer("formats")
        .definedBy(FORMATS)
        .layer("study")
        .definedBy("dev.skycell.study..")
        .layer("server")
        .definedBy("dev.skycell.server..")
        .layer("cli")
        .definedBy("dev.skycell.cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("backends")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("sites")
        .mayOnlyBeAccessedByLayers("planning", "formats", "study", "server", "cli")
        .whereLayer("planning")
        .mayOnlyBeAccessedByLayers("formats", "study", "server", "cli")
        .whereLayer("formats")
        .mayOnlyBeAccessedByLayers("study", "server", "cli")
        .whereLayer("server")
        .mayOnlyBeAccessedByLayers("cli")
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
              String named =
                  type.getPackageName()
                      .replaceAll("dev\\.skycell\\.((backend\\.)?\\w+).*", "$1")
                      .replace('.', '-');
              String module = CORE.test(type) ? "core" : SITES.test(type) ? "sites" : named;
              assertThat(type.getSource().orElseThrow().getUri().toString())
                  .containsPattern("/" + module + "/(target|[^/]+/" + module + "-)");
            });
  }

  @Test
  void everySearchAndEveryCheckGoesThroughTheFrontDoor() {
    // The warm-up's plan is thrown away.
    noClasses()
        .that(not(CORE).and(not(resideInAnyPackage("dev.skycell.planning.."))))
        .and()
        .doNotHaveSimpleName("WarmUp")
        .should()
        .accessTargetWhere(
            JavaAccess.Predicates.targetOwner(
                    belongToAnyOf(Planner.class, FleetPlanner.class, SearchRun.class))
                .or(
                    JavaAccess.Predicates.targetOwner(belongToAnyOf(PlanVerifier.class))
                        .and(JavaAccess.Predicates.target(nameMatching(".*[vV]iolations")))))
        .check(CLASSES);
  }

  @Test
  void frontEndsAndWritersKnowNothingOfHowASearchWorks() {
    noClasses()
        .that(
            FORMATS.or(
                resideInAnyPackage(
                    "dev.skycell.cli", "dev.skycell.study..", "dev.skycell.server..")))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.skycell.internal..")
                .and(
                    not(
                        resideInAnyPackage(
                            "..settings",
                            "..validation",
                            "..search",
                            "..analysis",
                            "..crosscheck"))))
        .check(CLASSES);
  }

  @Test
  void readersUseLittleOfCoresInternals() {
    // Site moves a position that the projection left across a border back onto it.
    noClasses()
        .that(SITES.and(not(belongToAnyOf(Site.class))))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.skycell.internal..")
                .and(not(resideInAnyPackage("..settings", "..validation"))))
        .check(CLASSES);
  }

  @Test
  void noRunLeavesAnythingInAStaticField() {
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(
                    field ->
                        field.getModifiers().contains(JavaModifier.STATIC)
                            && !field.getModifiers().contains(JavaModifier.SYNTHETIC))
                .filter(
                    field ->
                        !field.getModifiers().contains(JavaModifier.FINAL)
                            || field.getAccessesToSelf().stream()
                                .anyMatch(
                                    access ->
                                        access.getOrigin().getCallsFromSelf().stream()
                                            .anyMatch(
                                                call ->
                                                    call.getLineNumber() == access.getLineNumber()
                                                        && !call.getOrigin()
                                                            .getName()
                                                            .equals("<clinit>")
                                                        && call.getTargetOwner()
                                                            .equals(field.getRawType())
                                                        && call.getName()
                                                            .matches(
                                                                "put.*|compute.*|add|addAll|merge|set"))))
                .map(JavaField::getFullName))
        .isEmpty();
  }

  /** A command that a message advises, such as GDAL's, has options with one dash. */
  @Test
  void onlyTheCommandLineNamesAFlag() throws IOException {
    for (String module : List.of("core", "sites", "planning", "formats", "study", "server")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Files.readAllLines(file))
              .as("%s", file)
              .noneMatch(
                  line ->
                      line.matches(".*\"[^\"]*(?<![\\w-])--[a-z\"].*")
                          && !line.matches(".*--(config|formats).*"));
        }
      }
    }
  }

  @Test
  void onlyServeReachesTheServer() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.skycell.server..")
        .and()
        .doNotHaveSimpleName("ServeCommand")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.skycell.server..", "io.javalin..", "org.eclipse.jetty..")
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
        .that(CORE)
        .and()
        .resideOutsideOfPackage("..wiring")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google..")
        .check(CLASSES);
    noClasses()
        .that(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file", "java.io")
        .check(CLASSES.that(JavaClass.Predicates.resideOutsideOfPackage("..wiring")));
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(
        CLASSES.that(JavaClass.Predicates.resideOutsideOfPackage("dev.skycell.cli")));
  }
}
