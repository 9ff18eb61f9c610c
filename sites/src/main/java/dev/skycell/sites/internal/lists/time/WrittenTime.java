package dev.skycell.sites.internal.lists.time;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A moment, or a span such as a day, by the clock of whoever wrote it.
 *
 * @param first when it starts
 * @param last its last moment
 * @param zone that clock's offset from UTC, if it is written
 * @param hasDate false for a time of day alone
 */
public record WrittenTime(
    LocalDateTime first, LocalDateTime last, Optional<ZoneOffset> zone, boolean hasDate) {
  private static final int LONGEST_TEXT = 60;

  /** A zone's name, such as IST, may stand for several offsets, so it counts as none. */
  private static final String ZONE =
      " ?(?:(?<utc>z|utc|gmt)? ?(?<offset>[-+]\\d\\d?(?::?\\d\\d)?)?|[a-z]{2,4}t|uhr|h|hrs)"
          + "(?:\\[[\\w/]+])?";

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:^|(?<=\\d)t|[ _])(?<hour>\\d\\d?)(?=[:h]| ?[ap]\\.?m)[:h]?(?<minute>\\d\\d)?"
              + "(?::(?<second>\\d\\d(?:[.,]\\d+)?))?(?: ?(?<half>[ap])\\.?m\\.?)?"
              + ZONE
              + "$");

  /** A time after a date may do without colons, as in 20250301T1800 or 1.3.2025 18.00. */
  private static final Pattern WITHOUT_COLONS =
      Pattern.compile(
          "^((?:19|20)\\d{6}(?=[t_ \\d])|\\d+[-/.]\\d+[-/.]\\d+(?=[t_ ])|.* \\d{4}(?= ))[t_ ]?"
              + "(\\d\\d?)\\.?(\\d\\d)(?:\\.?(\\d\\d))?(?![\\d:])");

  private static final Pattern EAST_ASIAN_DATE = Pattern.compile("(?<=\\d) ?[年月년월] ?");
  private static final Pattern SERIAL = Pattern.compile("[345]\\d{4}([.,]\\d+)?");
  private static final Pattern UNIX = Pattern.compile("1\\d{9}(\\d{3}|\\.\\d+)?");
  private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();

  /** Reads text, with the day or the month first where it could be either. */
  public static Optional<WrittenTime> parse(String written, boolean dayFirst) {
    if (written.length() > LONGEST_TEXT || written.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    String text = tidy(written);
    if (SERIAL.matcher(text).matches()) {
      double days = Double.parseDouble(text.replace(',', '.'));
      LocalDateTime time = ofSpreadsheet(days);
      return Optional.of(
          days % 1 == 0 ? span(time, time.plusDays(1)) : moment(time, Optional.empty(), true));
    }
    if (UNIX.matcher(text).matches()) {
      Instant instant = Instant.ofEpochSecond(Long.parseLong(text.substring(0, 10)));
      return Optional.of(
          moment(
              LocalDateTime.ofInstant(instant, ZoneOffset.UTC), Optional.of(ZoneOffset.UTC), true));
    }
    Matcher clock = CLOCK.matcher(text);
    if (!clock.find()) {
      return WrittenDate.parse(text, dayFirst)
          .map(
              date ->
                  span(
                      date.first().atStartOfDay(),
                      date.first().plus(date.length()).atStartOfDay()));
    }
    return clock.start() == 0
        ? at(LocalDate.EPOCH, clock, false)
        : WrittenDate.parse(text.substring(0, clock.start()), dayFirst)
            .flatMap(date -> at(date.first(), clock, true));
  }

  /** Reads text in whichever order of day and month makes a date. */
  public static Optional<WrittenTime> parse(String written) {
    return parse(written, true).or(() -> parse(written, false));
  }

  /** Returns the time that a spreadsheet stores as a number of days, to the nearest second. */
  public static LocalDateTime ofSpreadsheet(double days) {
    return DAY_ZERO.plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()));
  }

  private static String tidy(String written) {
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    text = EAST_ASIAN_DATE.matcher(text).replaceAll("-");
    text = text.replace('日', ' ').replace('일', ' ').replace('時', ':').replace("分", "").strip();
    Matcher packed = WITHOUT_COLONS.matcher(text);
    return packed.find()
        ? packed.replaceFirst(packed.group(4) == null ? "$1 $2:$3" : "$1 $2:$3:$4")
        : text;
  }

  private static Optional<WrittenTime> at(LocalDate day, Matcher clock, boolean hasDate) {
    int hour = Integer.parseInt(clock.group("hour"));
    int minute = Integer.parseInt(Objects.requireNonNullElse(clock.group("minute"), "0"));
    double second =
        Double.parseDouble(
            Objects.requireNonNullElse(clock.group("second"), "0").replace(',', '.'));
    String half = clock.group("half");
    if (hour > (half == null ? 24 : 12) || minute > 59 || second >= 61) {
      return Optional.empty();
    }
    LocalDateTime time =
        day.atStartOfDay()
            .plusHours(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
            .plusMinutes(minute)
            .plusNanos(Math.round(second * 1e9));
    try {
      return Optional.of(moment(time, zone(clock.group("utc"), clock.group("offset")), hasDate));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<ZoneOffset> zone(@Nullable String utc, @Nullable String offset) {
    if (offset != null) {
      return Optional.of(ZoneOffset.of(offset.replaceFirst("^(.)(\\d:)", "$10$2")));
    }
    return utc == null ? Optional.empty() : Optional.of(ZoneOffset.UTC);
  }

  private static WrittenTime moment(
      LocalDateTime time, Optional<ZoneOffset> zone, boolean hasDate) {
    return new WrittenTime(time, time, zone, hasDate);
  }

  private static WrittenTime span(LocalDateTime first, LocalDateTime next) {
    return new WrittenTime(first, next.minusNanos(1), Optional.empty(), true);
  }

  /** Returns whether it has no time of day. */
  public boolean isSpan() {
    return !first.equals(last);
  }
}
