package dev.skycell.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skycell.contract.LinkRanges.Sample;
import dev.skycell.radio.ChannelModel;
import dev.skycell.radio.ChannelModel.Range;
import dev.skycell.radio.Environment;
import dev.skycell.radio.Radio;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/**
 * What every {@link ChannelModel} must do. A model's test extends this and returns its model.
 *
 * <p>The tests sample seeded ranges, so they can miss a very narrow dip in the loss. A model that
 * gives no least loss passes the tests of the bound.
 */
public abstract class ChannelModelContract {
  private static final int RANGES_FOR_EACH_RADIO = 300;

  /** The rounding that the search forgives. */
  private static final double ROUNDING_DB = 1e-9;

  private static final double TINY_METRES = 1e-6;
  private static final double NEAR_DB = 0.01;

  /** The search treats all losses above this alike. */
  private static final double NO_LINK_DB = 1000;

  /** For subclasses. */
  protected ChannelModelContract() {}

  /** Returns the model under test. */
  protected abstract ChannelModel model();

  /**
   * Returns the radios to test it with. Override this if it refuses some carriers or environments.
   */
  protected List<Radio> radios() {
    return List.of(
        Radio.DEFAULT,
        Radio.DEFAULT.withEnvironment(Environment.HIGH_RISE),
        Radio.LTE_800,
        Radio.LTE_800.withEnvironment(Environment.URBAN),
        Radio.NR_3600.withEnvironment(Environment.DENSE_URBAN));
  }

  @Test
  void hasAValidName() {
    String name = model().name();
    assertTrue(
        name.matches("[a-z0-9][a-z0-9-]*"),
        "the name '" + name + "' must be in lower-case letters, digits and hyphens");
  }

  @Test
  void everyLossIsANumber() {
    ChannelModel model = model();
    forAllRanges(
        (radio, ranges) -> {
          for (Sample sample : ranges.grid(model, radio)) {
            assertTrue(
                sample.lossDb() > Double.NEGATIVE_INFINITY,
                () -> "a loss must be a number or positive infinity: " + sample + " with " + radio);
          }
        });
  }

  @Test
  void isRepeatable() {
    ChannelModel model = model();
    forAllRanges(
        (radio, ranges) -> {
          List<Sample> first = ranges.grid(model, radio);
          List<Sample> second = ranges.grid(model, radio);
          for (int i = 0; i < first.size(); i++) {
            assertEquals(first.get(i), second.get(i), "the loss changed between two calls");
          }
          assertEquals(
              ranges.bound(model, radio),
              ranges.bound(model, radio),
              () -> "the least loss changed between two calls, over " + ranges);
        });
  }

  @Test
  void givesABoundAlwaysOrNever() {
    ChannelModel model = model();
    boolean bounded = zeros().bound(model, radios().get(0)).isPresent();
    forAllRanges(
        (radio, ranges) ->
            assertEquals(
                bounded,
                ranges.bound(model, radio).isPresent(),
                () ->
                    "a least loss is given always or never, but differs over "
                        + ranges
                        + " with "
                        + radio));
  }

  @Test
  void theBoundIsNeverAboveTheLoss() {
    ChannelModel model = model();
    forAllRanges(
        (radio, ranges) ->
            ranges
                .bound(model, radio)
                .ifPresent(
                    bound -> {
                      Sample least = ranges.least(model, radio);
                      assertTrue(
                          bound <= least.lossDb() + ROUNDING_DB,
                          () ->
                              "the least loss of "
                                  + bound
                                  + " dB is false: "
                                  + ranges
                                  + " hold "
                                  + least
                                  + " with "
                                  + radio);
                    }));
  }

  @Test
  void theBoundApproachesTheLoss() {
    ChannelModel model = model();
    forAllRanges(
        (radio, ranges) -> {
          // A metre away from zero, where a logarithm is steep at any scale.
          LinkRanges tiny = ranges.beyond(1).beyond(TINY_METRES);
          tiny.bound(model, radio)
              .ifPresent(
                  bound -> {
                    Sample least = tiny.least(model, radio);
                    assertTrue(
                        bound >= Math.min(NO_LINK_DB, least.lossDb()) - NEAR_DB,
                        () ->
                            "the least loss of "
                                + bound
                                + " dB is too loose for a search to end: the best of "
                                + tiny
                                + " is "
                                + least
                                + " with "
                                + radio);
                  });
        });
  }

  private void forAllRanges(BiConsumer<Radio, LinkRanges> check) {
    Random random = new Random(1);
    for (Radio radio : radios()) {
      check.accept(radio, zeros());
      for (int i = 0; i < RANGES_FOR_EACH_RADIO; i++) {
        check.accept(radio, LinkRanges.draw(random));
      }
    }
  }

  private static LinkRanges zeros() {
    Range zero = new Range(0, 0);
    return new LinkRanges(zero, zero, zero);
  }
}
