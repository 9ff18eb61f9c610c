package dev.skycell.internal.settings;

import java.util.List;

/**
 * The values that a setting takes.
 *
 * @param unit what stands for a value in help, such as {@code METRES}
 * @param min the least that a number may be
 * @param max the greatest
 * @param choices the words that a choice is among
 */
public record Domain(Kind kind, String unit, double min, double max, List<String> choices) {

  /** How a value is written. */
  public enum Kind {
    NUMBER,
    WHOLE,
    /** A number from 0 to 1, or a percentage. */
    SHARE,
    /** A number of seconds, or a time with its unit. */
    SECONDS,
    /** One of some words. */
    CHOICE,
    TEXT,
    /** Numbers with commas between them. */
    NUMBERS,
    /** The least and the greatest number with a colon between them, or one that is both. */
    RANGE,
    FILE,
    /** This kind and those below may be given several times, and the values add up. */
    FILES,
    TEXTS,
    /** {@code NAME=VALUE}. */
    PAIRS;

    public boolean repeats() {
      return this == FILES || this == TEXTS || this == PAIRS;
    }

    /** Returns whether a value is one number or one word, and so can be swept. */
    public boolean isScalar() {
      return this == NUMBER || this == WHOLE || this == CHOICE || this == TEXT;
    }
  }

  static Domain number(String unit, double min, double max) {
    return new Domain(Kind.NUMBER, unit, min, max, List.of());
  }

  static Domain whole(String unit, double min, double max) {
    return new Domain(Kind.WHOLE, unit, min, max, List.of());
  }

  static Domain choice(String... choices) {
    return new Domain(Kind.CHOICE, "NAME", 0, 0, List.of(choices));
  }

  /** Returns a domain with no limits of its own. */
  static Domain any(Kind kind, String unit) {
    return new Domain(kind, unit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
  }
}
