package dev.skycell.internal.settings;

/** A refusal whose message mentions settings. Its own message names them in quotes. */
public final class SettingsException extends IllegalArgumentException {

  private static final long serialVersionUID = 1L;

  private final Setting blamed;
  private final String mentioning;

  public SettingsException(Setting blamed, String mentioning) {
    super(Mentions.worded(mentioning, Mentions::plain));
    this.blamed = blamed;
    this.mentioning = mentioning;
  }

  /** Returns the setting that is at fault. */
  public Setting blamed() {
    return blamed;
  }

  /** Returns the message, for a front end that words settings in its own way. */
  public String mentioning() {
    return mentioning;
  }
}
