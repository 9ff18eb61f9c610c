package dev.skycell.internal.crosscheck;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.checking.Agreement;
import dev.skycell.internal.checking.CheckedSolver;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import dev.skycell.knapsack.Termination;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Gives several backends the same knapsacks, and keeps the score. Serves one thread. */
public final class CrossCheck {
  /**
   * One backend's record.
   *
   * @param solver its name
   * @param proved how often it claimed an optimum that no other refuted
   * @param unproved how often it stopped at a limit
   * @param wrong how often its answer did not hold, or another beat its bound
   * @param seconds its total time
   * @param worstSeconds its longest time
   */
  public record Tally(
      String solver, long proved, long unproved, long wrong, double seconds, double worstSeconds) {
    public double meanSeconds() {
      return seconds / (double) Math.max(1, proved + unproved + wrong);
    }
  }

  /**
   * How the backends fared on a knapsack that not all of them proved, and none contradicted.
   *
   * @param provedBy those that proved an optimum, which is therefore the same; perhaps none
   * @param hitLimit the others
   */
  public record Split(List<String> provedBy, List<String> hitLimit) {}

  private final Map<String, KnapsackSolver> backends;
  private final Duration timeLimit;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final Map<Agreement, Long> counts = new EnumMap<>(Agreement.class);
  private final Map<Split, Long> splits = new LinkedHashMap<>();
  private @Nullable DisagreementException first;

  /** Prepares to compare backends, by name, with a time limit on each call. */
  public CrossCheck(Map<String, KnapsackSolver> backends, Duration timeLimit) {
    this.backends = backends;
    this.timeLimit = timeLimit;
  }

  /**
   * Compares a scenario's knapsacks at random allowed positions. They are whole, with no option
   * ruled out beforehand.
   *
   * @param started is called as each position's turn comes
   */
  public void compareAtRandom(Scenario scenario, int positions, long seed, Runnable started) {
    Problem problem = new ScaledInstance(scenario).problem();
    for (Position position : new Airspace(scenario).sample(positions, seed)) {
      started.run();
      Allocator.wholeKnapsacks(problem, position).forEach(this::compare);
    }
  }

  public void compare(KnapsackProblem problem) {
    Map<String, KnapsackResult> answers = new LinkedHashMap<>();
    Map<String, Double> seconds = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    backends.forEach(
        (name, backend) -> {
          long start = System.nanoTime();
          try {
            answers.put(
                name,
                CheckedSolver.of(name, backend)
                    .solve(problem, KnapsackLimits.until(Deadline.after(timeLimit))));
          } catch (SolverException e) {
            faults.add(String.valueOf(e.getMessage()));
          }
          seconds.put(name, (System.nanoTime() - start) / 1e9);
        });
    long best = answers.values().stream().mapToLong(KnapsackResult::profit).max().orElse(0);
    seconds.forEach((name, time) -> tally(name, answers.get(name), best, time));
    Agreement agreement = faults.isEmpty() ? Agreement.of(answers.values()) : Agreement.DISAGREE;
    counts.merge(agreement, 1L, Long::sum);
    if (agreement == Agreement.UNPROVED) {
      Split split = new Split(new ArrayList<>(), new ArrayList<>());
      answers.forEach(
          (name, answer) ->
              (answer.termination() == Termination.LIMIT ? split.hitLimit() : split.provedBy())
                  .add(name));
      splits.merge(split, 1L, Long::sum);
    } else if (agreement == Agreement.DISAGREE && first == null) {
      first = new DisagreementException(problem, OptionalLong.empty(), answers, faults);
    }
  }

  private void tally(String name, @Nullable KnapsackResult answer, long best, double seconds) {
    int wrong = answer == null || answer.upperBound() < best ? 1 : 0;
    int unproved =
        answer != null && wrong == 0 && answer.termination() == Termination.LIMIT ? 1 : 0;
    Tally old = tallies.getOrDefault(name, new Tally(name, 0, 0, 0, 0, 0));
    tallies.put(
        name,
        new Tally(
            name,
            old.proved() + 1 - wrong - unproved,
            old.unproved() + unproved,
            old.wrong() + wrong,
            old.seconds() + seconds,
            Math.max(old.worstSeconds(), seconds)));
  }

  /** Returns on how many knapsacks all proved the same thing. */
  public long agreed() {
    return counts.getOrDefault(Agreement.AGREE, 0L);
  }

  /** Returns on how many nothing was contradicted, but a backend stopped at a limit. */
  public long unproved() {
    return counts.getOrDefault(Agreement.UNPROVED, 0L);
  }

  /** Counts the {@link #unproved} knapsacks by who proved them, those with most proofs first. */
  public List<Map.Entry<Split, Long>> splits() {
    return splits.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getKey().hitLimit().size()))
        .toList();
  }

  /** Returns on how many a backend failed, or found a profit above another's bound. */
  public long disagreed() {
    return counts.getOrDefault(Agreement.DISAGREE, 0L);
  }

  public List<Tally> tallies() {
    return List.copyOf(tallies.values());
  }

  public Optional<DisagreementException> firstDisagreement() {
    return Optional.ofNullable(first);
  }
}
