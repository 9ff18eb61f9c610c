package dev.skycell.sites.internal.text;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;

/** Somewhere in the input, such as a file's line, to blame for a fault. */
@FunctionalInterface
public interface Place {
  String describe();

  static Place of(Object name) {
    return name::toString;
  }

  /** Returns the place of a setting's value that was given outside any file. */
  static Place of(Setting setting) {
    return setting::mention;
  }

  default Notice note(String message) {
    return notice(false, message);
  }

  default Notice warning(String message) {
    return notice(true, message);
  }

  /** Returns a warning if what is said is doubtful, and otherwise a note. */
  default Notice notice(boolean doubtful, String message) {
    return new Notice(
        doubtful ? Notice.Severity.WARNING : Notice.Severity.NOTE,
        Optional.of(describe()),
        message);
  }

  default InputException fault(String problem) {
    return new InputException(describe(), problem);
  }

  default InputException unreadable(IOException e) {
    return fault("cannot read it: " + InputFiles.reason(e));
  }

  /** Returns a line of this file. */
  default Place line(long number) {
    return () -> describe() + ", line " + number;
  }

  /** Builds a value, and blames this place if the value refuses its arguments. */
  default <T> T check(Supplier<T> construction) {
    try {
      return construction.get();
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }
}
