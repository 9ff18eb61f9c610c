package dev.skycell.sites;

import dev.skycell.formats.site.Overrides;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A temporary folder of input files. */
record Folder(Path path) {
  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(path.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes JSON that is given with single quotes. */
  Path json(String name, String text) {
    return write(name, text.replace('\'', '"'));
  }

  Overrides site(Path users, String stationsCsv) {
    return Overrides.none()
        .withUsers(users)
        .withStations(write("towers.csv", stationsCsv))
        .withTiersMbps(List.of(1.0, 2.0))
        .withPrices(List.of(1.0, 1.5));
  }
}
