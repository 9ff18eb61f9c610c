package dev.skycell.internal.links;

import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import java.util.List;

/**
 * The links of one drone, while others on its frequency stay where they are. Their power raises
 * each user's noise, which is the same as adding to that user's loss. It does nothing to the
 * phone's own signal, so the phone's reach is applied before that is added.
 */
public final class WithInterference extends AlteredLinks {

  /** A loss in nats at which no tier fits. */
  private static final double UNHEARD = 500;

  private final Interference interference;
  private final List<Position> rivals;

  /** What each user's loss gains, or 0 until it is asked for. A race only costs a recomputation. */
  private final float[] penalties;

  /** Takes the drone's station, and the positions of the others. */
  public WithInterference(
      Links base, BackhaulLink station, Interference interference, List<Position> rivals) {
    super(base, List.of(station.with(station.band().ignoringPhones(), 0)));
    this.interference = interference;
    this.rivals = rivals;
    penalties = new float[base.placeCount()];
  }

  @Override
  public int placeCount() {
    return base.placeCount();
  }

  @Override
  public double loss(int user, Position uav) {
    double loss = base.loss(user, uav);
    return interference.wanted(loss) > 0 ? loss + penalty(user) : UNHEARD;
  }

  private double penalty(int user) {
    float penalty = penalties[user];
    if (penalty == 0) {
      double unwanted = 0;
      for (Position rival : rivals) {
        unwanted += interference.unwanted(base.interferenceLoss(user, rival));
      }
      penalty = Math.nextUp((float) Math.log1p(unwanted));
      penalties[user] = penalty;
    }
    return penalty;
  }

  @Override
  public double spareForPhone(int user, Position uav) {
    return interference.spareForPhone(base.loss(user, uav));
  }

  @Override
  public double interferenceLoss(int user, Position uav) {
    return base.interferenceLoss(user, uav);
  }

  /** Interference only adds to a loss, so the bounds without it hold. */
  @Override
  public LossBound lossOver(Box box, double slopMetres) {
    return base.lossOver(box, slopMetres);
  }
}
