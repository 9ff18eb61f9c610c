package dev.skycell.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.radio.ChannelModel;
import dev.skycell.radio.Radio;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The contract passes a true model, whose tests this class inherits, and catches faulty ones. */
class ChannelModelContractTest extends ChannelModelContract {
  private static final double BEST_HEIGHT = 120;

  /** Its loss rises with distance, and is least at one height. */
  private static class Valley implements ChannelModel {
    @Override
    public String name() {
      return "valley";
    }

    @Override
    public double lossDb(Radio radio, double ground, double uav, double user) {
      return ground > 30_000
          ? Double.POSITIVE_INFINITY
          : 40 + 20 * Math.log10(1 + ground) + 0.1 * Math.abs(uav - BEST_HEIGHT);
    }

    @Override
    public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
      return OptionalDouble.of(lossDb(radio, ground.min(), nearest(uav, BEST_HEIGHT), 0));
    }

    static double nearest(Range range, double value) {
      return Math.max(range.min(), Math.min(range.max(), value));
    }
  }

  @Override
  protected ChannelModel model() {
    return new Valley();
  }

  private static ChannelModelContract contractOf(ChannelModel model) {
    return new ChannelModelContract() {
      @Override
      protected ChannelModel model() {
        return model;
      }
    };
  }

  private static void assertCaught(
      Consumer<ChannelModelContract> test, String message, ChannelModel model) {
    assertThatThrownBy(() -> test.accept(contractOf(model)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void catchesABoundFromTheCornersAlone() {
    assertCaught(
        ChannelModelContract::theBoundIsNeverAboveTheLoss,
        "is false",
        new Valley() {
          @Override
          public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
            return OptionalDouble.of(
                Math.min(
                    lossDb(radio, ground.min(), uav.min(), 0),
                    lossDb(radio, ground.min(), uav.max(), 0)));
          }
        });
  }

  @Test
  void catchesABoundThatMissesTheDipByAMillimetre() {
    assertCaught(
        ChannelModelContract::theBoundIsNeverAboveTheLoss,
        "is false",
        new Valley() {
          @Override
          public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
            return OptionalDouble.of(
                lossDb(radio, ground.min(), nearest(uav, BEST_HEIGHT + 0.001), 0));
          }
        });
  }

  @Test
  void catchesABoundThatStaysLoose() {
    assertCaught(
        ChannelModelContract::theBoundApproachesTheLoss,
        "too loose",
        new Valley() {
          @Override
          public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
            return OptionalDouble.of(
                super.leastLossDb(radio, ground, uav, user).orElseThrow() - 0.1);
          }
        });
  }

  @Test
  void catchesABoundThatIsSometimesMissing() {
    assertCaught(
        ChannelModelContract::givesABoundAlwaysOrNever,
        "always or never",
        new Valley() {
          @Override
          public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
            return ground.max() > 5000
                ? OptionalDouble.empty()
                : super.leastLossDb(radio, ground, uav, user);
          }
        });
  }

  @Test
  void catchesALossThatIsNoNumberAtZero() {
    assertCaught(
        ChannelModelContract::everyLossIsANumber,
        "NaN",
        new Valley() {
          @Override
          public double lossDb(Radio radio, double ground, double uav, double user) {
            return 100 - Math.atan(uav / ground);
          }
        });
  }

  @Test
  void catchesRandomFading() {
    Random fading = new Random(1);
    assertCaught(
        ChannelModelContract::isRepeatable,
        "changed between two calls",
        new Valley() {
          @Override
          public double lossDb(Radio radio, double ground, double uav, double user) {
            return 100 + fading.nextGaussian();
          }
        });
  }

  @Test
  void catchesABadName() {
    assertCaught(
        ChannelModelContract::hasAValidName,
        "lower-case",
        new Valley() {
          @Override
          public String name() {
            return "My Model";
          }
        });
  }

  @Test
  void passesAModelWithNoBound() {
    ChannelModelContract contract =
        contractOf(
            new Valley() {
              @Override
              public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
                return OptionalDouble.empty();
              }
            });
    contract.givesABoundAlwaysOrNever();
    contract.theBoundIsNeverAboveTheLoss();
    contract.theBoundApproachesTheLoss();
  }
}
