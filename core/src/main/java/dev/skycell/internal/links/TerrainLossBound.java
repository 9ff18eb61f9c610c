package dev.skycell.internal.links;

/**
 * Bounds the loss over terrain: that over flat ground at the heights above the sea, and
 * diffraction.
 */
final class TerrainLossBound implements LossBound {

  private final OverTerrain links;
  private final Hover hover;
  private final LossBound statistical;
  private final double slopMetres;

  /** Both bounds come from one look along a path, and callers ask for one after the other. */
  private int lastUser = -1;

  private Floor floor = Floor.constant(0);
  private double atCentre;

  TerrainLossBound(OverTerrain links, Hover hover, LossBound statistical, double slopMetres) {
    this.links = links;
    this.hover = hover;
    this.statistical = statistical;
    this.slopMetres = slopMetres;
  }

  @Override
  public Plane plane(int user) {
    look(user);
    Affine plane = floor.plane();
    return new Plane(atCentre, plane.centre(), plane.x(), plane.y(), plane.z());
  }

  @Override
  public double least(int user) {
    look(user);
    return Math.max(floor.least(), hover.least(floor.plane()));
  }

  /** Hills only add to it. */
  @Override
  public double glance(int user) {
    return statistical.least(user);
  }

  private void look(int user) {
    if (user == lastUser) {
      return;
    }
    lastUser = user;
    atCentre = statistical.least(user);
    floor = Floor.constant(atCentre);
    if (links.isHopeless(atCentre)) {
      return;
    }
    Plane flat = statistical.plane(user);
    Affine plane = new Affine(flat.height(), flat.slopeX(), flat.slopeY(), flat.slopeZ());
    double middle = (hover.lowest + hover.highest) / 2;
    DiffractionBound.Result hills = DiffractionBound.of(links.diffraction, links.user(user), hover);
    Floor sum = new Floor(hover.below(plane, middle), floor.least()).plus(hills.floor());
    floor = new Floor(Hover.allowing(sum.plane(), slopMetres), sum.least());
    atCentre =
        flat.centreLoss() + flat.slopeZ() * (hover.height.centre() - middle) + hills.atCentre();
  }
}
