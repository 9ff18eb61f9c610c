package dev.skycell.example.hata;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skycell.contract.ChannelModelContract;
import dev.skycell.radio.ChannelModel;
import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.wiring.ChannelModels;
import org.junit.jupiter.api.Test;

class HataModelTest extends ChannelModelContract {
  @Override
  protected ChannelModel model() {
    return ChannelModels.discover().get("hata");
  }

  private static Radio radio(Environment environment, double carrierGhz) {
    return new Radio(environment, 2, carrierGhz, 37, 9, -174, 0, PowerModel.SHARED);
  }

  /**
   * The test suite "okumura-hata" of the ns-3 simulator gives these for 869 MHz, 2 km, and heights
   * of 30 m and 1 m.
   */
  @Test
  void matchesPublishedValues() {
    double urban = model().lossDb(radio(Environment.URBAN, 0.869), 2000, 30, 1);
    double suburban = model().lossDb(radio(Environment.SUBURBAN, 0.869), 2000, 30, 1);
    assertEquals(137.88, urban, 0.01);
    assertEquals(128.03, suburban, 0.01);
  }

  @Test
  void isFreeSpaceBeneathTheDrone() {
    double wavelength = 299_792_458 / 0.8e9;
    assertEquals(
        20 * Math.log10(4 * Math.PI * 100 / wavelength),
        model().lossDb(radio(Environment.URBAN, 0.8), 0, 101.5, 1.5),
        0.01);
  }
}
