package dev.skycell.contract;

import dev.skycell.radio.ChannelModel;
import dev.skycell.radio.ChannelModel.Range;
import dev.skycell.radio.Radio;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;

/** Ranges of a channel model's three arguments, and a search for its least loss within them. */
record LinkRanges(Range ground, Range uav, Range user) {
  private static final int GRID_STEPS = 6;
  private static final int HALVINGS = 24;

  /** One point of the ranges, and a model's loss there. */
  record Sample(double groundMetres, double uavMetres, double userMetres, double lossDb) {}

  /** Draws ranges from kilometres to micrometres wide. Some start at 0, and some are one point. */
  static LinkRanges draw(Random random) {
    double widest =
        Math.pow(10, random.nextBoolean() ? random.nextDouble(1, 4) : random.nextDouble(-6, 1));
    return new LinkRanges(
        draw(random, 50_000, widest),
        draw(random, 3000, Math.min(widest, 3000)),
        draw(random, 100, Math.min(widest, 100)));
  }

  private static Range draw(Random random, double furthest, double widest) {
    double min = random.nextInt(6) == 0 ? 0 : furthest * Math.pow(10, -3 * random.nextDouble());
    double width = random.nextInt(6) == 0 ? 0 : widest * random.nextDouble();
    return new Range(min, min + width);
  }

  /** Returns ranges of one width that start where these end. */
  LinkRanges beyond(double metres) {
    return new LinkRanges(
        new Range(ground.max(), ground.max() + metres),
        new Range(uav.max(), uav.max() + metres),
        new Range(user.max(), user.max() + metres));
  }

  OptionalDouble bound(ChannelModel model, Radio radio) {
    return model.leastLossDb(radio, ground, uav, user);
  }

  /** Samples the corners, the edges, the faces and the inside. */
  List<Sample> grid(ChannelModel model, Radio radio) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i <= GRID_STEPS; i++) {
      for (int j = 0; j <= GRID_STEPS; j++) {
        for (int k = 0; k <= GRID_STEPS; k++) {
          samples.add(sample(model, radio, step(ground, i), step(uav, j), step(user, k)));
        }
      }
    }
    return samples;
  }

  /**
   * Walks downhill from the best of the grid in ever smaller steps, to find a dip between points.
   */
  Sample least(ChannelModel model, Radio radio) {
    Sample best =
        grid(model, radio).stream().min(Comparator.comparingDouble(Sample::lossDb)).orElseThrow();
    for (int halving = 1; halving <= HALVINGS; halving++) {
      double share = Math.scalb(1.0 / GRID_STEPS, -halving);
      Sample from = best;
      for (int i = -1; i <= 1; i++) {
        for (int j = -1; j <= 1; j++) {
          for (int k = -1; k <= 1; k++) {
            Sample next =
                sample(
                    model,
                    radio,
                    moved(ground, from.groundMetres, i * share),
                    moved(uav, from.uavMetres, j * share),
                    moved(user, from.userMetres, k * share));
            best = next.lossDb < best.lossDb ? next : best;
          }
        }
      }
    }
    return best;
  }

  private static Sample sample(
      ChannelModel model, Radio radio, double ground, double uav, double user) {
    return new Sample(ground, uav, user, model.lossDb(radio, ground, uav, user));
  }

  private static double step(Range range, int step) {
    return step == GRID_STEPS ? range.max() : moved(range, range.min(), (double) step / GRID_STEPS);
  }

  /** Moves a value by a share of its range's width, but not out of the range. */
  private static double moved(Range range, double value, double share) {
    return Math.max(
        range.min(), Math.min(range.max(), value + share * (range.max() - range.min())));
  }
}
