package dev.skycell.internal.fleet;

import java.util.List;
import java.util.function.Function;

/** Runs a fleet search's jobs, on several threads or on one. */
interface Crew {
  /** Runs jobs, and returns their results in order. */
  <R> List<R> run(List<Function<Worker, R>> jobs);
}
