package dev.skycell.sites.internal.lists.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Period;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A day, a month or a year.
 *
 * @param first its first day
 * @param length how long it lasts
 */
record WrittenDate(LocalDate first, Period length) {
  private static final String MONTH = "(?<month>\\d{1,2}|\\p{L}{3,})";
  private static final String APART = "[-/.,_ ]+";
  private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|er)?";
  private static final String YEAR = "(?<year>[12]\\d{3})";

  private static final Pattern YEAR_FIRST =
      Pattern.compile(YEAR + "(?:" + APART + MONTH + "(?:" + APART + DAY + ")?)?");
  private static final Pattern PACKED =
      Pattern.compile("(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)");
  private static final Pattern DAY_FIRST =
      Pattern.compile(DAY + APART + MONTH + APART + "(?<year>(?:[12]\\d)?\\d\\d)");
  private static final Pattern MONTH_FIRST =
      Pattern.compile(MONTH + APART + DAY + APART + "(?<year>(?:[12]\\d)?\\d\\d)");
  private static final Pattern MONTH_AND_YEAR =
      Pattern.compile("(?!\\d+[., ])" + MONTH + APART + YEAR);

  /** With dots, the day always comes first. */
  private static final Pattern EITHER_ORDER = Pattern.compile("\\d{1,2}[-/]\\d{1,2}[-/]\\d+");

  private static final Pattern FILLER =
      Pattern.compile(
          "^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? +|\\(\\p{L}\\)|(?<= )(?:de|of) | at$");
  private static final Pattern EDGES = Pattern.compile("[-.,_ ]+$");

  /** Reads text in lower case. {@code dayFirst} says how to read the likes of 01/02/2025. */
  static Optional<WrittenDate> parse(String written, boolean dayFirst) {
    String text = EDGES.matcher(FILLER.matcher(written).replaceAll("")).replaceFirst("");
    Matcher monthAndYear = MONTH_AND_YEAR.matcher(text);
    if (monthAndYear.matches()) {
      return of(monthAndYear.group("year"), monthAndYear.group("month"), null);
    }
    Pattern yearLast = !dayFirst && EITHER_ORDER.matcher(text).matches() ? MONTH_FIRST : DAY_FIRST;
    for (Pattern form : new Pattern[] {YEAR_FIRST, PACKED, yearLast, MONTH_FIRST}) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        return of(parts.group("year"), parts.group("month"), parts.group("day"));
      }
    }
    return Optional.empty();
  }

  private static Optional<WrittenDate> of(
      String year, @Nullable String month, @Nullable String day) {
    int number = Integer.parseInt(year);
    try {
      return Optional.of(
          new WrittenDate(
              LocalDate.of(
                  number >= 100 ? number : number + (number < 70 ? 2000 : 1900),
                  month == null ? 1 : monthNumber(month),
                  day == null ? 1 : Integer.parseInt(day)),
              month == null
                  ? Period.ofYears(1)
                  : day == null ? Period.ofMonths(1) : Period.ofDays(1)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static int monthNumber(String month) {
    return Character.isDigit(month.charAt(0)) ? Integer.parseInt(month) : MonthNames.number(month);
  }
}
