package dev.skycell.cli;

import dev.skycell.formats.site.Overrides;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe the ground. */
final class TerrainFlags {
  @Option(
      names = "--terrain",
      paramLabel = "FILE",
      description = "The ground, from GeoTIFF, .hgt or ESRI ASCII. Repeatable, for tiles.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--terrain-step",
      paramLabel = "METRES",
      description = "Between samples of the ground along a link. Default: 30.")
  private @Nullable Double step;

  @Option(
      names = "--terrain-unit",
      paramLabel = "UNIT",
      description = "Of heights whose raster declares none, such as ft. Default: m.")
  private @Nullable String unit;

  Overrides addTo(Overrides others) {
    Overrides all = others.withTerrainFiles(files);
    all = step == null ? all : all.withTerrainStepMetres(step);
    return unit == null ? all : all.withTerrainUnit(unit);
  }
}
