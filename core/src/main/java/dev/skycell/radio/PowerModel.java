package dev.skycell.radio;

import dev.skycell.internal.validation.Require;
import java.util.Arrays;
import java.util.List;

/** How the UAV's transmit power reaches its users. */
public enum PowerModel {
  /** Every user gets the full power, as in the paper. */
  PER_USER("per-user"),
  /** The power is spread evenly over the whole band. */
  SHARED("shared");

  private final String label;

  PowerModel(String label) {
    this.label = label;
  }

  /** Returns the name used in files and on the command line. */
  public String label() {
    return label;
  }

  /**
   * Returns the model with this label.
   *
   * @throws IllegalArgumentException if there is none; the message lists the labels
   */
  public static PowerModel named(String label) {
    return Require.named(
        "power", label, Arrays.stream(values()).map(PowerModel::label).toList(), List.of(values()));
  }
}
