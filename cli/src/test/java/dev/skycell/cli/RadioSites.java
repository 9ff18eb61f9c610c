package dev.skycell.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small sites that have no tower. */
final class RadioSites {
  private RadioSites() {}

  /** Three villages in a row, each more than one drone can serve, and two frequencies. */
  static Path villages(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("villages.json"),
        """
        {"radio": {"preset": "lte-800"}, "ownBackhaul": {"mbps": 50}, "tiersMbps": [4],
         "drones": 3, "frequencies": 2, "altitude": {"min": 50, "max": 120},
         "area": {"xMin": 0, "xMax": 4000, "yMin": 0, "yMax": 500},
         "users": [{"id": "west", "x": 0, "y": 0, "count": 12},
                   {"id": "middle", "x": 2000, "y": 500, "count": 12},
                   {"id": "east", "x": 4000, "y": 0, "count": 12}]}
        """);
  }

  /** A hall of 20 people, of whom the backhaul carries half, and a farm far out of reach. */
  static Path hallAndFarm(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("hall.json"),
        """
        {"radio": {"preset": "lte-800"}, "ownBackhaul": {"mbps": 10}, "tiersMbps": [1],
         "area": {"xMin": 0, "xMax": 100, "yMin": 0, "yMax": 100},
         "users": [{"id": "hall", "x": 0, "y": 0, "count": 20}, {"id": "farm", "x": 20000, "y": 0}]}
        """);
  }

  /** The {@link RidgeSite}, with a satellite link in place of its towers. */
  static Path ridge(Path folder) throws IOException {
    Path file = RidgeSite.write(folder);
    ObjectNode site = (ObjectNode) Run.JSON.readTree(file.toFile());
    site.remove("stations");
    site.putObject("ownBackhaul").put("mbps", 20);
    site.putObject("radio").put("preset", "lte-800");
    return Files.writeString(file, site.toString());
  }
}
