package dev.skycell.knapsack;

/** A backend failed, is unavailable, or gave an answer that does not hold. */
public class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message is fit to show to a user. */
  public SolverException(String message) {
    super(message);
  }

  /** Creates an exception whose message is fit to show to a user, with its cause. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
