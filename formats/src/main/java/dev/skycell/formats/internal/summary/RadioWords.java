package dev.skycell.formats.internal.summary;

import dev.skycell.internal.analysis.Unserved;
import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.FleetPlan;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a summary says of the radio: its limits, its frequencies, and whom it does not reach. */
final class RadioWords {

  /** Less than this to spare is said to be none. */
  private static final double LEAST_SPARE_DB = 0.1;

  private final PlanView view;
  private final Scenario scenario;
  private final Radio radio;

  RadioWords(PlanView view) {
    this.view = view;
    scenario = view.scenario();
    radio = scenario.radio();
  }

  String assumptions() {
    return radio.model().map(model -> model.name() + " model of a ").orElse("")
        + radio.environment().name().orElse("custom")
        + " channel over "
        + scenario
            .terrain()
            .map(terrain -> "terrain sampled every " + Text.digits(terrain.stepMetres(), 6) + " m")
            .orElse("flat ground")
        + ", "
        + Text.digits(radio.carrierGhz(), 6)
        + " GHz, "
        + (radio.marginDb() > 0 ? Text.digits(radio.marginDb(), 6) + " dB margin" : "no margin")
        + (scenario.driftMetres() > 0 ? "" : ", no drift")
        + "; "
        + (radio.power() == PowerModel.SHARED
            ? "the users share the drone's " + Text.digits(radio.uavPowerDbm(), 6) + " dBm"
            : "each user gets the drone's whole "
                + Text.digits(radio.uavPowerDbm(), 6)
                + " dBm, which a real radio shares ("
                + Setting.POWER_MODEL.mention("shared")
                + ")");
  }

  Optional<String> limits() {
    RadioLimits limits = radio.limits();
    List<String> parts = new ArrayList<>();
    limits.accessMhz().ifPresent(mhz -> parts.add(Text.digits(mhz, 6) + " MHz for the users"));
    if (limits.efficiency() < 1) {
      parts.add(Text.digits(100 * limits.efficiency(), 6) + "% of Shannon's capacity");
    }
    limits
        .maxBitsPerHz()
        .ifPresent(bits -> parts.add("at most " + Text.digits(bits, 6) + " bit/s for each Hz"));
    limits
        .minSnrDb()
        .ifPresent(db -> parts.add("an SNR of at least " + Text.digits(db, 6) + " dB"));
    limits
        .maxLossDb()
        .ifPresent(db -> parts.add("phones heard up to a loss of " + Text.digits(db, 6) + " dB"));
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            radio.presetName().map(name -> name + ": ").orElse("") + String.join(", ", parts));
  }

  Optional<String> spare() {
    return view.plan().spareDb().stream()
        .mapToObj(
            db ->
                db < LEAST_SPARE_DB
                    ? "under 0.1 dB of signal" + (radio.marginDb() > 0 ? ", beyond the margin" : "")
                    : Text.decimals(Math.floor(10 * db) / 10, 1)
                        + " dB of signal"
                        + (radio.marginDb() > 0 ? ", beyond the margin" : "")
                        + (view.plan().drones().size() > 1 ? ", on every drone" : ""))
        .findFirst();
  }

  Optional<String> leftOut() {
    return view.result()
        .unserved()
        .map(Unserved::counts)
        .filter(counts -> !counts.isEmpty())
        .map(
            counts ->
                counts.entrySet().stream()
                    .map(count -> Text.grouped(count.getValue()) + " " + phrase(count.getKey()))
                    .collect(Collectors.joining(", ")));
  }

  private static String phrase(Unserved.Reason reason) {
    return reason == Unserved.Reason.NO_ROOM ? "in reach but with no room" : reason.label();
  }

  /** Says which drones share each frequency. */
  String frequencies() {
    if (scenario.frequencies().isEmpty()) {
      return "one for each drone, and they must be different frequencies; "
          + Setting.FREQUENCIES.mention("F")
          + " plans for fewer";
    }
    Map<Integer, String> sharing =
        view.plan().drones().stream()
            .collect(
                Collectors.groupingBy(
                    drone -> drone.access().frequency().orElse(1),
                    TreeMap::new,
                    Collectors.mapping(FleetPlan.Drone::id, Collectors.joining(", "))));
    return sharing.isEmpty()
        ? "none in use"
        : sharing.entrySet().stream()
                .map(each -> each.getKey() + " for " + each.getValue())
                .collect(Collectors.joining("; "))
            + (sharing.size() < view.plan().drones().size()
                ? ". The plan holds under their interference"
                : "");
  }
}
