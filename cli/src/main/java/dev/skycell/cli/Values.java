package dev.skycell.cli;

import dev.skycell.internal.settings.Typed;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. */
final class Values {
  private Values() {}

  /** Fails unless a flag's value is from 1 to a limit. */
  static void requireCount(String flag, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(flag + " must be from 1 to " + most + ", but is " + value);
    }
  }

  /** Reads a time in seconds, or with a unit. */
  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      try {
        return Typed.seconds(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
