package dev.skycell.formats.internal.text;

import dev.skycell.formats.site.InputException;
import java.util.function.Supplier;

/** Somewhere in the input, such as a file's line, to blame for a fault. */
@FunctionalInterface
public interface Place {
  String describe();

  static Place of(Object name) {
    return name::toString;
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
