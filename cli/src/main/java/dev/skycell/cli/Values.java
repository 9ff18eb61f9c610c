package dev.skycell.cli;

import dev.skycell.formats.cli.ConsoleText;
import dev.skycell.formats.site.InputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. */
final class Values {
  private Values() {}

  /** Reads finite decimal numbers apart by a separator; a count of 0 means any. */
  static List<Double> numbers(
      String flag, String text, String separator, int count, String example) {
    List<String> parts = List.of(text.split(separator, -1));
    if ((count == 0 || parts.size() == count) && parts.stream().allMatch(Values::isNumber)) {
      return parts.stream().map(Double::valueOf).toList();
    }
    throw new InputException(
        flag, "cannot read " + ConsoleText.quote(text) + "; write it like " + example);
  }

  private static boolean isNumber(String text) {
    return text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        && Double.isFinite(Double.parseDouble(text));
  }

  /** Builds a value, and blames a flag if it is refused. */
  static <T> T of(String flag, Supplier<T> construction) {
    try {
      return construction.get();
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new InputException(flag, String.valueOf(e.getMessage()));
    }
  }

  /** Fails unless a flag's value is from 1 to a limit. */
  static void requireCount(String flag, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(flag + " must be from 1 to " + most + ", but is " + value);
    }
  }

  /** Reads a share from 0 to 1, or a percentage with its sign. */
  static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      String number = text.replaceFirst("%\\s*$", "");
      double typed = isNumber(number) ? Double.parseDouble(number) : -1;
      // In decimal, since 7 / 100.0 of the users may round up to one more than 0.07 does.
      double percentage = BigDecimal.valueOf(typed).movePointLeft(2).doubleValue();
      double share = number.equals(text) ? typed : percentage;
      if (share >= 0 && share <= 1) {
        return share;
      }
      throw new TypeConversionException(
          "give a share from 0 to 1, such as 0.9, or a percentage, such as 90%"
              + (percentage > 0 && percentage <= 1
                  ? "; did you mean " + ConsoleText.digits(percentage, 15) + "?"
                  : ""));
    }
  }

  /** Reads a time in seconds, or with a unit. */
  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      String number = text.replaceFirst("\\s*(ms|s|min|m|h)\\s*$", "");
      if (!isNumber(number) || Double.parseDouble(number) < 0) {
        throw new TypeConversionException("give seconds, zero or more, such as 2.5, 90s or 2m");
      }
      double unit =
          switch (text.substring(number.length()).strip()) {
            case "ms" -> 1e6;
            case "m", "min" -> 60e9;
            case "h" -> 3600e9;
            default -> 1e9;
          };
      return Duration.ofNanos((long) (Double.parseDouble(number) * unit));
    }
  }
}
