package dev.skycell.cli;

import dev.skycell.study.internal.design.Factor;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** A flag for each factor, the same in {@code generate} and {@code study}. */
final class SettingFlags {
  private SettingFlags() {}

  static void addTo(
      CommandSpec command, List<Factor> factors, Function<Factor, List<String>> defaults) {
    for (Factor factor : factors) {
      if (command.findOption("--" + factor.label()) != null) {
        continue;
      }
      List<String> choices = factor.domain().choices();
      String usual = String.join(factor.equals(Factor.TIERS) ? "; " : ",", defaults.apply(factor));
      add(
          command,
          factor.label(),
          factor.domain().unit(),
          factor.help()
              + (choices.isEmpty() ? "" : " One of " + String.join(", ", choices) + ".")
              + (usual.isEmpty() ? "" : " Default: " + usual + "."),
          factor.names().stream().skip(1).map(name -> "--" + name).toArray(String[]::new));
    }
  }

  static void add(CommandSpec command, String key, String label, String help, String... aliases) {
    Flags.add(command, key, label, help, true, aliases);
  }
}
