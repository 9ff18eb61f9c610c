package dev.skycell.cli;

/** The exit statuses. */
final class Exit {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  private Exit() {}
}
