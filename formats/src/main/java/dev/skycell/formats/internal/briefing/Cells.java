package dev.skycell.formats.internal.briefing;

import dev.skycell.formats.internal.markup.Html;
import dev.skycell.formats.internal.markup.Template;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Text and tables that take a known amount of room. */
final class Cells {
  private Cells() {}

  /** Cuts a user's name short, so that it cannot push a briefing off its page. */
  static String name(String text, int mostLetters) {
    return text.codePointCount(0, text.length()) <= mostLetters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, mostLetters - 1)) + "…";
  }

  /** Writes minutes from the start of the service as hours, minutes and seconds. */
  static String clock(double minutes) {
    long seconds = Math.round(Math.abs(minutes) * 60);
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d",
        minutes < 0 && seconds > 0 ? "−" : "",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60);
  }

  static String fixed(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }

  static String table(List<String> head, List<List<String>> rows) {
    return Html.tag(
        "table",
        Html.tag("thead", row("th", head))
            + Html.tag(
                "tbody",
                rows.stream().map(row -> row("td", row)).collect(Collectors.joining("\n"))));
  }

  private static String row(String cell, List<String> texts) {
    return Html.tag(
        "tr",
        texts.stream()
            .map(text -> Html.tag(cell, Text.markup(text)))
            .collect(Collectors.joining()));
  }

  /** Returns one of this package's templates, filled with markup. */
  static String fill(String template, Map<String, String> slots) {
    return OutputFile.text(
        out -> Template.fill(Template.resource(Cells.class, template), slots, out));
  }
}
