package dev.skycell.internal.validation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Range checks whose messages start with the field's name, so a reader can prefix the place. */
public final class Require {
  /** No coordinate is larger, in metres. It leaves room for projected map coordinates. */
  public static final double MAX_METRES = 1e8;

  /** The most rows that a file may list its users in, each of which may have a count. */
  public static final int MAX_ROWS = 100_000;

  private Require() {}

  /** Returns {@code value} if it lies in {@code [min, max]}. */
  public static double between(String field, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          field + " must be from " + text(min) + " to " + text(max) + ", but is " + text(value));
    }
    return value;
  }

  /** Returns {@code value} if it is finite and not negative. */
  public static double notNegative(String field, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          field + " must be a finite number, zero or more, but is " + text(value));
    }
    return value;
  }

  /** Returns {@code value} if it is finite and above zero. */
  public static double positive(String field, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          field + " must be a finite number above zero, but is " + text(value));
    }
    return value;
  }

  /** Checks a horizontal coordinate. */
  public static void coordinate(String field, double metres) {
    between(field, metres, -MAX_METRES, MAX_METRES);
  }

  /** Checks a height above the ground. */
  public static void height(String field, double metres) {
    between(field, metres, 0, 100_000);
  }

  /** Checks that a range is not empty. It may be a single point. */
  public static void ordered(String minField, double min, String maxField, double max) {
    if (min > max) {
      throw new IllegalArgumentException(
          minField
              + " ("
              + text(min)
              + ") is above "
              + maxField
              + " ("
              + text(max)
              + "), so the range is empty; swap them");
    }
  }

  /** Returns the rates on offer, if there are some but not too many, and they are all different. */
  public static List<Double> tiers(List<Double> tiersMbps, int most) {
    if (tiersMbps.isEmpty() || tiersMbps.size() > most) {
      throw new IllegalArgumentException(
          "there must be from 1 to the limit of "
              + most
              + " tiers, but there are "
              + tiersMbps.size());
    }
    for (int k = 0; k < tiersMbps.size(); k++) {
      double rate = between("tiersMbps[" + k + "]", tiersMbps.get(k), 0.000001, 1_000_000);
      if (tiersMbps.indexOf(rate) < k) {
        throw new IllegalArgumentException(
            "tiersMbps[" + k + "] is a duplicate of " + text(rate) + "; list each rate once");
      }
    }
    return tiersMbps;
  }

  /** Returns the constant with a label, or lists the labels. */
  public static <T> T named(String what, String label, List<String> labels, List<T> constants) {
    if (!labels.contains(label)) {
      throw new IllegalArgumentException(
          what + " '" + label + "' is unknown; use one of " + String.join(", ", labels));
    }
    return constants.get(labels.indexOf(label));
  }

  /** Checks that an id is not blank. */
  public static void id(String id) {
    if (id.isBlank()) {
      throw new IllegalArgumentException("id must not be blank");
    }
  }

  /** Writes a number as a person would: 10, not 10.0. */
  public static String text(double value) {
    boolean plain = Math.abs(value) < 1e15 && Math.abs(value) >= 1e-9;
    return plain || value == 0
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Writes a ceiling to the millimetre, and no higher than it is but for rounding error. */
  public static String ceilingText(double metres) {
    return text(Math.floor(metres * 1000 + 1e-6) / 1000) + " m";
  }

  /** Returns a drift if it is none, or from a millimetre up. */
  public static double drift(double metres) {
    if (metres > 0 && metres < 0.001) {
      throw new IllegalArgumentException("driftMetres must be 0, or at least 0.001");
    }
    return metres;
  }

  /** Checks that no two entries of a list have one id. */
  public static void distinctIds(String list, List<String> ids) {
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      Integer first = seen.putIfAbsent(ids.get(i), i);
      if (first != null) {
        throw duplicate(list, i, ids.get(i), first);
      }
    }
  }

  /** Returns the refusal of a list's entry that has the id of another. */
  public static IllegalArgumentException duplicate(String list, int index, String id, int other) {
    return new IllegalArgumentException(
        list
            + "["
            + index
            + "] has the duplicate id '"
            + id
            + "' of "
            + list
            + "["
            + other
            + "]; rename one");
  }
}
