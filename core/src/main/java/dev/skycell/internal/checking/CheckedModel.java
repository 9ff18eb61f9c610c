package dev.skycell.internal.checking;

import dev.skycell.internal.validation.Require;
import dev.skycell.knapsack.SolverException;
import dev.skycell.radio.Radio;

/**
 * Calls a plugin's channel model, and turns whatever goes wrong in it into a message that names it.
 */
public final class CheckedModel {

  private CheckedModel() {}

  /** Returns the loss under a radio's model. A distance or height below 0 counts as 0. */
  public static double lossDb(Radio radio, double ground, double uav, double user) {
    double db;
    try {
      db = radio.model().orElseThrow().lossDb(radio, Math.max(0, ground), Math.max(0, uav), user);
    } catch (RuntimeException | LinkageError e) {
      throw fault(radio, "failed " + at(ground, uav) + ": " + e);
    }
    if (Double.isNaN(db)) {
      throw fault(radio, "gave a loss that is not a number " + at(ground, uav));
    }
    return db;
  }

  public static String at(double ground, double uav) {
    return "at "
        + Require.text(Math.max(0, ground))
        + " m along the ground and "
        + Require.text(Math.max(0, uav))
        + " m up";
  }

  public static SolverException fault(Radio radio, String what) {
    return new SolverException(
        "channel model '"
            + radio.model().orElseThrow().name()
            + "' "
            + what
            + "; test it with ChannelModelContract");
  }
}
