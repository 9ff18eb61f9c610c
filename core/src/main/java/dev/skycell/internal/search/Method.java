package dev.skycell.internal.search;

import dev.skycell.internal.validation.Require;
import java.util.List;
import java.util.Locale;

/** How positions are chosen. Only {@link #GLOBAL} proves a bound. */
public enum Method {
  GLOBAL,
  GSS,
  RANDOM,
  CENTROID,
  GREEDY,
  KMEANS;

  /** Returns its name in plans and commands. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns those that can place a fleet, or else those that can place one drone. */
  public static List<Method> suiting(boolean fleet) {
    return fleet ? List.of(GLOBAL, GREEDY, KMEANS) : List.of(GLOBAL, GSS, RANDOM, CENTROID);
  }

  public static List<String> labels(List<Method> methods) {
    return methods.stream().map(Method::label).toList();
  }

  public static Method named(String label) {
    return Require.named("search", label, labels(List.of(values())), List.of(values()));
  }
}
