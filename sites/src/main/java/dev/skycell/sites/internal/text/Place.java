package dev.skycell.sites.internal.text;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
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
    return new Notice(Notice.Severity.NOTE, Optional.of(describe()), message);
  }

  default Notice warning(String message) {
    return new Notice(Notice.Severity.WARNING, Optional.of(describe()), message);
  }

  default InputException fault(String problem) {
    return new InputException(describe(), problem);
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
