package dev.skycell.formats.site;

import dev.skycell.internal.settings.Mentions;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that a user should be told: what was assumed, what is doubtful, or what is wrong. Its
 * text may speak of settings, which each front end words in its own way. Immutable.
 */
public final class Notice {
  /** How much a notice matters. */
  public enum Severity {
    /** What was read or assumed. */
    NOTE,
    /** What is allowed, but may not be meant, or may not be safe. */
    WARNING,
    /** What stops the run, or makes it fail. */
    ERROR
  }

  /** Puts a setting into words, as a flag or as a form's field. */
  @FunctionalInterface
  public interface Wording {
    /** Names a setting as {@link Overrides#with} does, in quotes. */
    Wording PLAIN = Mentions::plain;

    /**
     * Returns the words for the setting with a name, such as {@code drift}, and perhaps with a
     * value to give it.
     */
    String of(String setting, Optional<String> value);
  }

  private final Severity severity;
  private final Optional<String> place;
  private final String message;

  /**
   * Creates a notice.
   *
   * @param place what it is about, such as a file's line
   */
  public Notice(Severity severity, Optional<String> place, String message) {
    this.severity = severity;
    this.place = place;
    this.message = message;
  }

  /** Returns a note about no one place. */
  public static Notice note(String message) {
    return new Notice(Severity.NOTE, Optional.empty(), message);
  }

  /** Returns a warning about no one place. */
  public static Notice warning(String message) {
    return new Notice(Severity.WARNING, Optional.empty(), message);
  }

  /** Returns an error about no one place. */
  public static Notice error(String message) {
    return new Notice(Severity.ERROR, Optional.empty(), message);
  }

  /** Returns how much it matters. */
  public Severity severity() {
    return severity;
  }

  /** Returns what it is about, if that is one place. */
  public Optional<String> place(Wording wording) {
    return place.map(text -> Mentions.worded(text, wording::of));
  }

  /** Returns the names of the settings that it is about, or that would mend it. */
  public List<String> settings() {
    return Mentions.in(whole());
  }

  /** Returns its place, if any, and its message. */
  public String text(Wording wording) {
    return Mentions.worded(whole(), wording::of);
  }

  private String whole() {
    return place.map(text -> text + ": ").orElse("") + message;
  }

  /** Returns its plain text, after {@code warning:} or {@code error:} if it is one. */
  @Override
  public String toString() {
    return (severity == Severity.NOTE ? "" : severity.name().toLowerCase(Locale.ROOT) + ": ")
        + text(Wording.PLAIN);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Notice that
        && severity == that.severity
        && place.equals(that.place)
        && message.equals(that.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(severity, place, message);
  }
}
