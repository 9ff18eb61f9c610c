package dev.skycell.cli;

import dev.skycell.formats.site.Overrides;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override what a scenario says of its fleet. */
final class FleetFlags {
  @Option(names = "--drones", paramLabel = "K", description = "A fleet of at most this many.")
  private @Nullable Integer drones;

  @Option(
      names = "--channels",
      paramLabel = "N",
      description = "How many drones a station can feed, unless it says. Default: 1.")
  private @Nullable Integer channels;

  @Option(
      names = "--separation",
      paramLabel = "METRES",
      description =
          "The least distance between two drones. Default: 20, or four times the drift if that is more.")
  private @Nullable Double separation;

  Overrides addTo(Overrides others) {
    Overrides all = drones == null ? others : others.withDrones(drones);
    all = channels == null ? all : all.withChannels(channels);
    return separation == null ? all : all.withSeparationMetres(separation);
  }

  /** Returns the flags that were given, and that mean nothing to one drone. */
  List<String> needingFleet() {
    List<String> flags = new ArrayList<>();
    if (channels != null) {
      flags.add("--channels");
    }
    if (separation != null) {
      flags.add("--separation");
    }
    return flags;
  }
}
