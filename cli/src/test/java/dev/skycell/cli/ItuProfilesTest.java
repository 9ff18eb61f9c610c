package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.radio.Bullington;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Compares the diffraction loss with ITU-R's validation of P.1812. */
class ItuProfilesTest {
  @Test
  void agreesWithEveryProfile() throws IOException {
    Path folder = Needs.data("data/terrain/itu");
    List<String[]> cases = rows(folder.resolve("expected.csv"));
    assertThat(cases).isNotEmpty();
    for (String[] expected : cases) {
      List<Bullington.Sample> path =
          rows(folder.resolve(expected[0] + ".csv")).stream()
              .map(row -> new Bullington.Sample(1000 * at(row, 0), at(row, 1) + at(row, 2)))
              .toList();
      int last = path.size() - 1;
      double lossDb =
          new Bullington(0.2998 / at(expected, 1), 1000 * at(expected, 4))
              .lossDb(
                  path.subList(1, last),
                  path.get(last).distanceMetres(),
                  at(expected, 2),
                  at(expected, 3));
      assertThat(lossDb).as(expected[0]).isCloseTo(at(expected, 5), within(0.01));
    }
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")).toList();
  }

  private static double at(String[] row, int column) {
    return Double.parseDouble(row[column]);
  }
}
