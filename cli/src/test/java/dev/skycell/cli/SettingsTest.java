package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.settings.Domain;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the schema, the flags, the scenario's reader and its writer to the table of settings. */
class SettingsTest {
  private static final Path SCHEMA = Run.ROOT.resolve("schemas/scenario.schema.json");

  /** Keys of a scenario that are not settings. */
  private static final Set<String> OTHER_KEYS = Set.of("$schema", "version", "masts");

  @TempDir Path folder;

  static Stream<Setting> keyed() {
    return Stream.of(Setting.values()).filter(setting -> !setting.keys().isEmpty());
  }

  /**
   * A preset, the terrain and the ground's elevation are used up in reading, so are not written.
   */
  static Stream<Setting> heldByAScenario() {
    return keyed()
        .filter(setting -> isNumber(setting) || setting.domain().kind() == Domain.Kind.CHOICE)
        .filter(setting -> setting != Setting.RADIO)
        .filter(setting -> setting != Setting.GROUND_ELEVATION && setting != Setting.TERRAIN_STEP);
  }

  static Stream<Setting> numbersOfASite() {
    return Setting.ofSite().stream().filter(SettingsTest::isNumber);
  }

  private static boolean isNumber(Setting setting) {
    Domain.Kind kind = setting.domain().kind();
    return kind == Domain.Kind.NUMBER || kind == Domain.Kind.WHOLE;
  }

  /** Finds a key's schema, in whichever of an object's forms has it. */
  private static JsonNode schemaOf(List<String> keys) throws IOException {
    JsonNode schema = Run.JSON.readTree(SCHEMA.toFile());
    for (String key : keys) {
      JsonNode found = schema.path("properties").path(key);
      for (JsonNode form : schema.path("oneOf")) {
        JsonNode object = form.has("items") ? form.get("items") : form;
        found = found.isMissingNode() ? object.path("properties").path(key) : found;
      }
      assertThat(found.isMissingNode()).as("%s is missing from the schema", keys).isFalse();
      schema = found;
    }
    return schema;
  }

  private static void assertAgrees(JsonNode schema, Setting setting) {
    Domain domain = setting.domain();
    if (domain.kind() == Domain.Kind.CHOICE) {
      assertThat(schema.findValue("enum")).map(JsonNode::asText).isEqualTo(domain.choices());
      assertThat(schema.path("default").asText()).isEqualTo(setting.usual().orElseThrow());
    } else if (isNumber(setting)) {
      assertThat(schema.get("type").asText())
          .isEqualTo(domain.kind() == Domain.Kind.WHOLE ? "integer" : "number");
      assertThat(schema.has("default") ? schema.get("default").asDouble() : null)
          .isEqualTo(setting.usual().map(Double::valueOf).orElse(null));
      // The released schema sets the ground no limits, and to add them would be a break.
      if (setting != Setting.GROUND_ELEVATION) {
        assertThat(schema.get("minimum").asDouble()).isEqualTo(domain.min());
        assertThat(schema.get("maximum").asDouble()).isEqualTo(domain.max());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("keyed")
  void theSchemaHasEachSettingWithItsRangeAndDefault(Setting setting) throws IOException {
    assertAgrees(schemaOf(setting.keys()), setting);
  }

  @Test
  void theSchemaHasTheDefaultsOfAStation() throws IOException {
    assertAgrees(schemaOf(List.of("stations", "bandwidthMhz")), Setting.BANDWIDTH);
    assertAgrees(schemaOf(List.of("stations", "channels")), Setting.CHANNELS);
  }

  @Test
  void theSchemaHasNoSettingThatTheTableLacks() throws IOException {
    List<String> keys = new ArrayList<>();
    schemaOf(List.of()).get("properties").fieldNames().forEachRemaining(keys::add);
    for (String group : List.of("radio", "ownBackhaul", "aircraft")) {
      schemaOf(List.of(group))
          .get("properties")
          .fieldNames()
          .forEachRemaining(key -> keys.add(group + "." + key));
      keys.remove(group);
    }
    keys.removeAll(OTHER_KEYS);

    assertThat(keys).isSubsetOf(keyed().map(each -> String.join(".", each.keys())).toList());
  }

  @Test
  void thePublicConstantsAreTheTablesDefaults() {
    assertThat(Terrain.DEFAULT_STEP_METRES).isEqualTo(Setting.TERRAIN_STEP.usualNumber());
    assertThat(Scenario.DEFAULT_SEPARATION_METRES).isEqualTo(Setting.SEPARATION.usualNumber());
    assertThat(Station.DEFAULT_BANDWIDTH_MHZ).isEqualTo(Setting.BANDWIDTH.usualNumber());
  }

  @ParameterizedTest
  @MethodSource("heldByAScenario")
  void aValueGoesFromItsNameToItsKeyAndBack(Setting setting) throws IOException {
    Domain domain = setting.domain();
    String value = isNumber(setting) ? "7" : domain.choices().get(domain.choices().size() - 1);
    value = setting == Setting.EFFICIENCY || setting == Setting.RESERVE ? "0.7" : value;
    Overrides needed =
        switch (setting) {
          case EFFICIENCY, MAX_BITS, MIN_SNR, FREQUENCIES ->
              Overrides.none().with("radio", "lte-800");
          case OWN_BACKHAUL_DRONES -> Overrides.none().with("own-backhaul", "50");
          case RANGE_FROM_BASE, HOVER_MINUTES -> Overrides.none().with("base", "0,0");
          case SPEED,
              CLIMB,
              DESCENT,
              TRANSIT_POWER,
              RESERVE,
              HANDOVER_MINUTES,
              SWAP_MINUTES,
              CHARGE_MINUTES,
              HOURS ->
              Overrides.none().with("base", "0,0").with("hover-minutes", "40");
          default -> Overrides.none();
        };
    Scenario given =
        ScenarioFiles.read(Run.FESTIVAL, needed.with(setting.label(), value)).scenario();
    Path file = folder.resolve("scenario.json");
    ScenarioFiles.write(file, given);

    assertThat(Run.JSON.readTree(file.toFile()).at("/" + String.join("/", setting.keys())).asText())
        .isEqualTo(value);
    assertThat(ScenarioFiles.toJson(ScenarioFiles.read(file).scenario()))
        .isEqualTo(ScenarioFiles.toJson(given))
        .isNotEqualTo(ScenarioFiles.toJson(ScenarioFiles.read(Run.FESTIVAL, needed).scenario()));
  }

  @ParameterizedTest
  @MethodSource("numbersOfASite")
  void aNumberOutOfRangeIsRefusedUnderItsFlag(Setting setting) {
    String flag = "--" + setting.label();
    Run.skycell(
            "solve",
            Run.VALLEYS,
            "--terrain",
            Run.VALLEYS_GROUND,
            flag + "=" + (long) (setting.domain().max() + 1))
        .exits(2, flag + ": ");
  }

  @ParameterizedTest
  @EnumSource
  void eachSettingHasAFlagAndAPlaceInTheManual(Setting setting) throws IOException {
    String flag = "--" + setting.label() + "(?![-\\w])";

    assertThat(Run.asTyped("solve", "--help").succeeds().out()).containsPattern(flag);
    assertThat(Files.readString(Run.ROOT.resolve("docs/commands.md"))).containsPattern(flag);
  }

  @Test
  void bandwidthIsForTheStationsThatGiveNone() throws IOException {
    ObjectNode scenario = (ObjectNode) Run.JSON.readTree(Run.FESTIVAL.toFile());
    scenario.set(
        "stations",
        Run.JSON.readTree(
            """
            [{"x": 0, "y": 0}, {"x": 900, "y": 0, "bandwidthMhz": 5}]
            """));
    Path file = Files.writeString(folder.resolve("scenario.json"), scenario.toString());
    Path list = Files.writeString(folder.resolve("towers.csv"), "x,y,bandwidth\n0,0,\n900,0,5\n");
    Overrides wider = Overrides.none().with("bandwidth", "40");

    for (Overrides overrides : List.of(wider, wider.withStations(list))) {
      assertThat(ScenarioFiles.read(file, overrides).scenario().stations())
          .map(Station::bandwidthMhz)
          .containsExactly(40.0, 5.0);
    }
  }
}
