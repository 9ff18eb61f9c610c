package dev.skycell.internal.links;

/** Bounds the loss over terrain, as the statistical loss above the sea plus diffraction. */
final class TerrainLossBound implements LossBound {

  private final OverTerrain links;
  private final BoxAboveSea box;
  private final LossBound statistical;
  private final double slopMetres;

  /** Caches the last user's bounds: one scan of the path gives both, and callers ask for both. */
  private int lastUser = -1;

  private LowerBound bound = LowerBound.constant(0);
  private double atCentre;

  TerrainLossBound(OverTerrain links, BoxAboveSea box, LossBound statistical, double slopMetres) {
    this.links = links;
    this.box = box;
    this.statistical = statistical;
    this.slopMetres = slopMetres;
  }

  @Override
  public Plane plane(int user) {
    compute(user);
    Affine plane = bound.plane();
    return new Plane(atCentre, plane.centre(), plane.x(), plane.y(), plane.z());
  }

  @Override
  public double least(int user) {
    compute(user);
    return Math.max(bound.least(), box.least(bound.plane()));
  }

  /** Skips diffraction, which can only add to the statistical loss. */
  @Override
  public double quickLeast(int user) {
    return statistical.least(user);
  }

  private void compute(int user) {
    if (user == lastUser) {
      return;
    }
    lastUser = user;
    atCentre = statistical.least(user);
    bound = LowerBound.constant(atCentre);
    if (links.isHopeless(atCentre)) {
      return;
    }
    Plane flat = statistical.plane(user);
    Affine plane = new Affine(flat.height(), flat.slopeX(), flat.slopeY(), flat.slopeZ());
    double middle = (box.lowest + box.highest) / 2;
    DiffractionBound.Result hills = DiffractionBound.of(links.diffraction, links.user(user), box);
    LowerBound sum = new LowerBound(box.below(plane, middle), bound.least()).plus(hills.bound());
    bound = new LowerBound(BoxAboveSea.allowing(sum.plane(), slopMetres), sum.least());
    atCentre =
        flat.centreLoss() + flat.slopeZ() * (box.height.centre() - middle) + hills.atCentre();
  }
}
