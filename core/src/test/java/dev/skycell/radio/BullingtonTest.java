package dev.skycell.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.radio.Bullington.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The values come from intersecting the two horizon rays, which the product never does. */
class BullingtonTest {
  private final Bullington model = new Bullington(0.15, Bullington.STANDARD_EARTH_RADIUS_METRES);

  private double lossDb(Sample... profile) {
    return model.lossDb(List.of(profile), 1000, 10, 110);
  }

  @Test
  void aRidgeAboveTheRayIsAKnifeEdge() {
    assertThat(lossDb(new Sample(500, 80))).isCloseTo(36.0232423466, within(1e-9));
  }

  @Test
  void aRidgeJustUnderTheRayStillCosts() {
    assertThat(lossDb(new Sample(500, 58))).isCloseTo(5.4290597392, within(1e-9));
  }

  @Test
  void twoRidgesBecomeOneEdgeBetweenThem() {
    assertThat(lossDb(new Sample(300, 90), new Sample(500, 20), new Sample(800, 120)))
        .isCloseTo(48.1132360628, within(1e-9));
  }

  @Test
  void theEarthsBulgeBlocksALongLowPath() {
    assertThat(model.lossDb(List.of(new Sample(10_000, 0)), 20_000, 5, 5))
        .isCloseTo(13.2671645461, within(1e-9));
  }

  @Test
  void aClearOrUnsampledPathCostsNothing() {
    assertThat(lossDb(new Sample(500, 50))).isZero();
    assertThat(lossDb()).isZero();
  }

  @Test
  void refusesASampleAtAnAntenna() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lossDb(new Sample(1000, 0)))
        .withMessageContaining("not between the antennas");
  }
}
