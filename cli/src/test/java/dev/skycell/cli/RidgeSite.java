package dev.skycell.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A small site on a map: a tower and a village on each side of a ridge, and a hut far behind. */
final class RidgeSite {
  private static final int SIDE = 40;

  private RidgeSite() {}

  /** Writes {@code ridge.json} and its ground, and returns the former. */
  static Path write(Path folder) throws IOException {
    StringBuilder grid =
        new StringBuilder("ncols 40\nnrows 40\nxllcorner 1.5\nyllcorner 42.5\ncellsize 0.001\n");
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        double ridge = 200 * Math.exp(-Math.pow((column - 20) / 3.0, 2));
        double spur = 300 * Math.exp(-Math.pow((column - 33) / 1.5, 2));
        grid.append(String.format(Locale.ROOT, "%.1f ", 1000 + row + ridge + spur));
      }
      grid.append('\n');
    }
    Files.writeString(folder.resolve("ridge.asc"), grid);
    return Files.writeString(
        folder.resolve("ridge.json"),
        """
        {"terrain": "ridge.asc", "tiersMbps": [1, 2], "prices": [1, 1.8],
         "altitude": {"min": 30, "max": 120},
         "area": {"west": 1.51, "east": 1.528, "south": 42.51, "north": 42.53},
         "stations": [{"id": "west", "lat": 42.515, "lon": 1.513, "z": 30},
                      {"id": "east", "lat": 42.525, "lon": 1.527, "z": 30}],
         "users": [{"id": "mill", "lat": 42.52, "lon": 1.512, "z": 2, "count": 30},
                   {"id": "ford", "lat": 42.521, "lon": 1.528, "z": 2, "count": 30},
                   {"id": "hut", "lat": 42.52, "lon": 1.537, "z": 2}]}
        """);
  }
}
