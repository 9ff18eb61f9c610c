package dev.skycell.internal.search;

import dev.skycell.internal.settings.Mentions;

/** The global search was asked for with a channel model that gives no least loss. */
public final class UnboundedModelException extends IllegalArgumentException {

  private static final long serialVersionUID = 1L;

  private final String mentioning;

  UnboundedModelException(String mentioning) {
    super(
        Mentions.worded(
            mentioning,
            (setting, value) ->
                value.map(name -> "the search " + name).orElse("a given position")));
    this.mentioning = mentioning;
  }

  /** Returns the message, for a front end that words its settings in its own way. */
  public String mentioning() {
    return mentioning;
  }
}
