package dev.skycell.internal.settings;

import dev.skycell.internal.validation.Require;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a setting's value as a user types it. A value that cannot be read throws {@link
 * IllegalArgumentException}.
 */
public final class Typed {
  private static final Pattern NUMBER =
      Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*");
  private static final int LONGEST_QUOTE = 60;

  private Typed() {}

  private static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
  }

  private static IllegalArgumentException unreadable(String text, String example) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return new IllegalArgumentException("cannot read '" + shown + "'; write it like " + example);
  }

  /** Reads one number, which must be whole if the setting's are. Its range is not checked. */
  public static double number(Setting setting, String text) {
    return setting.domain().kind() == Domain.Kind.WHOLE
        ? (double) whole(setting, text)
        : numbers(text, ",", 1, setting.usual().orElse("0.5")).get(0);
  }

  public static long whole(Setting setting, String text) {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw unreadable(text, setting.usual().orElse("3"));
    }
  }

  /** Reads finite decimal numbers with a separator between them. A count of 0 means any. */
  public static List<Double> numbers(String text, String separator, int count, String example) {
    List<String> parts = List.of(text.split(separator, -1));
    if ((count == 0 || parts.size() == count) && parts.stream().allMatch(Typed::isNumber)) {
      return parts.stream().map(Double::valueOf).toList();
    }
    throw unreadable(text, example);
  }

  /** Reads a share from 0 to 1, or a percentage with its sign. */
  public static double share(String text) {
    String number = text.replaceFirst("%\\s*$", "");
    double typed = isNumber(number) ? Double.parseDouble(number) : -1;
    // In decimal, since 7 / 100.0 of the users may round up to one more than 0.07 does.
    double percentage = BigDecimal.valueOf(typed).movePointLeft(2).doubleValue();
    double share = number.equals(text) ? typed : percentage;
    if (share >= 0 && share <= 1) {
      return share;
    }
    throw new IllegalArgumentException(
        "give a share from 0 to 1, such as 0.9, or a percentage, such as 90%"
            + (percentage > 0 && percentage <= 1
                ? "; did you mean " + Require.text(percentage) + "?"
                : ""));
  }

  /** Reads a time in seconds, or with a unit. */
  public static Duration seconds(String text) {
    String number = text.replaceFirst("\\s*(ms|s|min|m|h)\\s*$", "");
    if (!isNumber(number) || Double.parseDouble(number) < 0) {
      throw new IllegalArgumentException("give seconds, zero or more, such as 2.5, 90s or 2m");
    }
    double unit =
        switch (text.substring(number.length()).strip()) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    return Duration.ofNanos(Math.round(Double.parseDouble(number) * unit));
  }
}
