package dev.skycell.radio;

import dev.skycell.internal.validation.Require;
import java.util.List;
import java.util.Optional;

/**
 * The constants of the statistical line-of-sight model.
 *
 * @param alpha the S-curve's offset, in degrees
 * @param beta the S-curve's steepness, per degree
 * @param losExcessDb the mean loss beyond free space with line of sight
 * @param nlosExcessDb the mean loss beyond free space without it
 */
public record Environment(double alpha, double beta, double losExcessDb, double nlosExcessDb) {
  /** Suburban constants, the paper's. */
  public static final Environment SUBURBAN = new Environment(4.88, 0.43, 0.1, 21);

  /** Urban constants. */
  public static final Environment URBAN = new Environment(9.61, 0.16, 1, 20);

  /** Dense urban constants. */
  public static final Environment DENSE_URBAN = new Environment(12.08, 0.11, 1.6, 23);

  /** High-rise urban constants. */
  public static final Environment HIGH_RISE = new Environment(27.23, 0.08, 2.3, 34);

  private static final List<String> NAMES =
      List.of("suburban", "urban", "dense-urban", "high-rise");
  private static final List<Environment> PRESETS = List.of(SUBURBAN, URBAN, DENSE_URBAN, HIGH_RISE);

  /** Checks the constants. */
  public Environment {
    Require.between("alpha", alpha, 0, 90);
    Require.between("beta", beta, 0, 5);
    Require.between("losExcessDb", losExcessDb, 0, 200);
    Require.between("nlosExcessDb", nlosExcessDb, 0, 200);
  }

  /** Returns the names of the presets. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * Returns the preset with this name.
   *
   * @throws IllegalArgumentException if there is none; the message lists the names
   */
  public static Environment named(String name) {
    return Require.named("environment", name, NAMES, PRESETS);
  }

  /** Returns the name of the preset with these constants, if there is one. */
  public Optional<String> name() {
    int index = PRESETS.indexOf(this);
    return index < 0 ? Optional.empty() : Optional.of(NAMES.get(index));
  }

  /** Returns the chance of line of sight at an elevation angle. */
  public double lineOfSightChance(double elevationDeg) {
    return 1 / (1 + alpha * Math.exp(-beta * (elevationDeg - alpha)));
  }
}
