package dev.skycell.study.internal.design;

import dev.skycell.internal.search.Method;

/**
 * One way to solve an instance.
 *
 * @param search the label of a search for one drone or, in a study of fleets, for a fleet
 * @param solver the backend's name
 * @param grid the cells of GSS's grid; 0 for the other searches
 */
public record StudyMethod(String search, String solver, int grid) {
  /** Returns whether it proves a bound. The global search has one label for a drone and a fleet. */
  public boolean isGlobal() {
    return search.equals(Method.GLOBAL.label());
  }
}
