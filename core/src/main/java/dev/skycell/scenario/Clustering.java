package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;

/**
 * How generated users gather. Each scenario draws its own number of parents and clustered share.
 *
 * @param minParents the fewest cluster centres
 * @param maxParents the most cluster centres
 * @param minShare the least fraction of users in clusters
 * @param maxShare the largest fraction of users in clusters
 * @param spreadMetres the standard deviation around a centre, along each axis
 */
public record Clustering(
    int minParents, int maxParents, double minShare, double maxShare, double spreadMetres) {
  /** 3 to 7 parents, 50 to 90% clustered, a 50 m spread. The paper does not state its own. */
  public static final Clustering DEFAULT = new Clustering(3, 7, 0.5, 0.9, 50);

  /** Checks the values. */
  public Clustering {
    Require.between("minParents", minParents, 1, Require.MAX_ROWS);
    Require.between("maxParents", maxParents, minParents, Require.MAX_ROWS);
    Require.between("minShare", minShare, 0, 1);
    Require.between("maxShare", maxShare, minShare, 1);
    Require.between("spreadMetres", spreadMetres, 0, 1e6);
  }
}
