package dev.skycell.sites.internal.scenario;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.settings.Setting;
import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.radio.RadioLimits;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.wiring.ChannelModels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads and writes a scenario's radio: a preset, and the settings that override it. */
final class RadioSettings {

  private static final List<String> LOS_KEYS =
      List.of("losExcessDb", "muLos", "muLoS", "muLosDb", "losDb");
  private static final List<String> NLOS_KEYS =
      List.of("nlosExcessDb", "muNlos", "muNLoS", "muNlosDb", "nlosDb");

  private RadioSettings() {}

  static Radio preset(Given given) {
    return given.word(Setting.RADIO, Radio::preset).orElse(Radio.DEFAULT);
  }

  static Radio read(Given given) {
    given.member("radio").ifPresent(json -> json.only(Given.keys("radio")));
    Radio preset = preset(given);
    Overrides overrides = given.overrides();
    PowerModel power =
        overrides
            .power()
            .or(
                () ->
                    given
                        .stated(Setting.POWER_MODEL)
                        .map(json -> json.check(() -> PowerModel.named(json.text()))))
            .orElse(preset.power());
    return new Radio(
        overrides
            .environment()
            .or(() -> given.stated(Setting.ENVIRONMENT).map(RadioSettings::environment))
            .orElse(preset.environment()),
        given.number(Setting.EXPONENT).orElse(preset.pathLossExponent()),
        given.number(Setting.CARRIER).orElse(preset.carrierGhz()),
        given.number(Setting.UAV_POWER).orElse(preset.uavPowerDbm()),
        given.number(Setting.NOISE_FIGURE).orElse(preset.noiseFigureDb()),
        given.number(Setting.NOISE_DENSITY).orElse(preset.noiseDensityDbmPerHz()),
        given.number(Setting.MARGIN).orElse(preset.marginDb()),
        power,
        limits(given, preset, power),
        given.word(Setting.CHANNEL_MODEL, name -> ChannelModels.discover().get(name)));
  }

  private static RadioLimits limits(Given given, Radio preset, PowerModel power) {
    RadioLimits usual = preset.limits();
    RadioLimits limits =
        new RadioLimits(
            given.number(Setting.EFFICIENCY).orElse(usual.efficiency()),
            numberOr(given, Setting.MAX_BITS, usual.maxBitsPerHz()),
            numberOr(given, Setting.MIN_SNR, usual.minSnrDb()),
            numberOr(given, Setting.MAX_LOSS, usual.maxLossDb()),
            numberOr(given, Setting.ACCESS, usual.accessMhz()));
    if (power == PowerModel.PER_USER && preset.power() == PowerModel.SHARED) {
      throw given
          .placeOf(Setting.POWER_MODEL)
          .fault(
              "a real radio's preset shares its power, as its top rate and least signal need; leave this out, or use "
                  + Setting.RADIO.mention("paper"));
    }
    for (Setting setting : List.of(Setting.EFFICIENCY, Setting.MAX_BITS, Setting.MIN_SNR)) {
      boolean limiting =
          given
              .number(setting)
              .filter(value -> setting != Setting.EFFICIENCY || value < 1)
              .isPresent();
      if (power == PowerModel.PER_USER && limiting) {
        throw given
            .placeOf(setting)
            .fault(
                "this needs shared power, and here each user gets the whole of it; add "
                    + Setting.POWER_MODEL.mention("shared")
                    + ", or a preset such as "
                    + Setting.RADIO.mention("lte-800"));
      }
    }
    if (given.number(Setting.FREQUENCIES).isPresent()
        && (power == PowerModel.PER_USER || limits.accessMhz().isEmpty())) {
      throw given
          .placeOf(Setting.FREQUENCIES)
          .fault(
              "drones that share frequencies need shared power and equal bands; add a preset such as "
                  + Setting.RADIO.mention("lte-800")
                  + ", or "
                  + Setting.POWER_MODEL.mention("shared")
                  + " and "
                  + Setting.ACCESS.mention("MHZ"));
    }
    return limits;
  }

  private static OptionalDouble numberOr(Given given, Setting setting, OptionalDouble usual) {
    return given.number(setting).map(OptionalDouble::of).orElse(usual);
  }

  /**
   * Returns all that a file must state of a radio. It names no preset, whose values could change.
   */
  static Map<Setting, Object> toState(Radio radio) {
    Map<Setting, Object> values = new LinkedHashMap<>();
    values.put(Setting.ENVIRONMENT, written(radio.environment()));
    values.put(Setting.EXPONENT, radio.pathLossExponent());
    values.put(Setting.CARRIER, radio.carrierGhz());
    values.put(Setting.UAV_POWER, radio.uavPowerDbm());
    values.put(Setting.NOISE_FIGURE, radio.noiseFigureDb());
    values.put(Setting.NOISE_DENSITY, radio.noiseDensityDbmPerHz());
    values.put(Setting.MARGIN, radio.marginDb());
    values.put(Setting.POWER_MODEL, radio.power().label());
    RadioLimits limits = radio.limits();
    if (limits.efficiency() < 1) {
      values.put(Setting.EFFICIENCY, limits.efficiency());
    }
    limits.maxBitsPerHz().ifPresent(value -> values.put(Setting.MAX_BITS, value));
    limits.minSnrDb().ifPresent(value -> values.put(Setting.MIN_SNR, value));
    limits.maxLossDb().ifPresent(value -> values.put(Setting.MAX_LOSS, value));
    limits.accessMhz().ifPresent(value -> values.put(Setting.ACCESS, value));
    radio.model().ifPresent(model -> values.put(Setting.CHANNEL_MODEL, model.name()));
    return values;
  }

  private static Object written(Environment e) {
    return e.name().isPresent()
        ? e.name().get()
        : object(
            "alpha",
            e.alpha(),
            "beta",
            e.beta(),
            "losExcessDb",
            e.losExcessDb(),
            "nlosExcessDb",
            e.nlosExcessDb());
  }

  private static Environment environment(Json json) {
    if (!json.isObject()) {
      return json.check(() -> Environment.named(json.text()));
    }
    json.only(
        Stream.of(List.of("alpha", "beta"), LOS_KEYS, NLOS_KEYS).flatMap(List::stream).toList());
    return json.check(
        () ->
            new Environment(
                json.get("alpha").number(),
                json.get("beta").number(),
                oneOf(json, LOS_KEYS),
                oneOf(json, NLOS_KEYS)));
  }

  private static double oneOf(Json json, List<String> spellings) {
    List<String> given = spellings.stream().filter(json.members()::containsKey).toList();
    if (given.size() > 1) {
      throw json.fault("the keys " + given + " mean the same; keep one");
    }
    return json.get(given.isEmpty() ? spellings.get(0) : given.get(0)).number();
  }
}
