package dev.skycell.planning.internal;

import dev.skycell.formats.site.Site;
import dev.skycell.internal.analysis.Findings;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.text.Text;
import java.math.BigDecimal;
import java.util.List;

/** A plan's position as the summary prints it, and as {@code --at} would read that back. */
public final class PrintedPosition {
  private static final int METRE_DECIMALS = 2;
  private static final int DEGREE_DECIMALS = 6;

  private final Site site;

  /** x and y, or latitude and longitude; then z. */
  private final List<String> numbers;

  /** Rounds to a centimetre or a millionth of a degree, and some digits more. */
  public PrintedPosition(Site site, Position uav, int extraDigits) {
    this.site = site;
    List<Double> ground =
        site.map()
            .map(map -> map.toMap(uav.x(), uav.y()))
            .map(at -> List.of(at.lat(), at.lon()))
            .orElse(List.of(uav.x(), uav.y()));
    int decimals = site.map().isPresent() ? DEGREE_DECIMALS : METRE_DECIMALS;
    numbers =
        List.of(
            text(ground.get(0), decimals, extraDigits),
            text(ground.get(1), decimals, extraDigits),
            text(uav.z(), METRE_DECIMALS, extraDigits));
  }

  private static String text(double value, int decimals, int extraDigits) {
    return extraDigits < Findings.ALL_DIGITS
        ? Text.decimals(value, decimals + extraDigits)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  Position readBack(Positions positions) {
    return positions.of(
        Double.parseDouble(numbers.get(0)),
        Double.parseDouble(numbers.get(1)),
        Double.parseDouble(numbers.get(2)));
  }

  public String words() {
    return (site.map().isPresent()
            ? "lat " + numbers.get(0) + ", lon " + numbers.get(1)
            : "x " + numbers.get(0) + " m, y " + numbers.get(1) + " m")
        + ", "
        + numbers.get(2)
        + " m up";
  }
}
