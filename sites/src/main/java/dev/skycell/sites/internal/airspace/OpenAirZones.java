package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.jspecify.annotations.Nullable;

/** Reads OpenAir, in which each line is a command, and {@code AC} starts a zone. */
final class OpenAirZones {
  /** The property that holds a zone's type, or else its class. */
  static final String KIND = "OpenAir type";

  private static final double NAUTICAL_MILE = 1852;
  private static final double FOOT = 0.3048;
  private static final int LONGEST_LINE = 10_000;
  private static final int MAX_PARTS = 10_000;

  /** What has been read of one zone. */
  private static final class Draft {
    final Map<String, String> fields = new HashMap<>();
    final List<Outline> outlines = new ArrayList<>();
    final Boundary boundary = new Boundary();
    int firstLine;
    boolean clockwise = true;
    boolean scenery;
    double widthMetres;
    @Nullable LatLon centre;
    @Nullable LatLon airway;

    boolean isDrawn() {
      return !outlines.isEmpty() || !boundary.isEmpty();
    }
  }

  private final Place file;
  private final Consumer<PublishedZone> visitor;
  private final ZoneNotes notices;
  private Draft zone = new Draft();
  private int lineNumber = 1;

  private OpenAirZones(Place file, Consumer<PublishedZone> visitor, ZoneNotes notices) {
    this.notices = notices;
    this.file = file;
    this.visitor = visitor;
  }

  static void read(TextFile file, Consumer<PublishedZone> visitor, ZoneNotes notices)
      throws IOException {
    OpenAirZones zones = new OpenAirZones(file, visitor, notices);
    try (BufferedReader text = file.open()) {
      zones.lines(text);
    }
    zones.finish();
  }

  /** Splits the text itself, since {@code readLine} would hold a line of any length. */
  private void lines(BufferedReader text) throws IOException {
    char[] buffer = new char[1 << 14];
    char[] line = new char[LONGEST_LINE];
    int length = 0;
    char last = ' ';
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        if (c == '\r' || (c == '\n' && last != '\r')) {
          line(new String(line, 0, length));
          length = 0;
          lineNumber++;
        } else if (length == LONGEST_LINE) {
          throw file.line(lineNumber)
              .fault("the line is over 10,000 characters long; put each command on its own");
        } else if (c != '\n' && c != '\uFEFF') {
          line[length++] = c == '\u00A0' ? ' ' : c;
        }
        last = c;
      }
    }
    line(new String(line, 0, length));
  }

  private void line(String written) {
    String line = written.trim();
    if (line.isEmpty() || line.charAt(0) == '*' || line.charAt(0) == '#') {
      return;
    }
    int end = 0;
    while (end < line.length() && Character.isLetter(line.charAt(end))) {
      end++;
    }
    try {
      command(line.substring(0, end).toUpperCase(Locale.ROOT), line.substring(end).trim(), line);
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw file.line(lineNumber).fault(String.valueOf(e.getMessage()));
    }
  }

  private void command(String command, String rest, String line) {
    switch (command) {
      case "AC", "AN", "AL", "AH", "AY" -> field(command, rest);
      case "TO", "TC" -> {
        finish();
        zone.scenery = true;
      }
      case "V" -> variable(rest);
      case "DP", "DA", "DB", "DC", "DY" -> draw(command, new OpenAirLine(rest));
      // Labels, identifiers, schedules, radio and transponder settings, pens and brushes.
      case "AT", "AI", "AA", "AF", "AR", "AG", "AX", "SP", "SB" -> {}
      default -> {
        if (!command.matches("A[A-Z]")) {
          throw new IllegalArgumentException(
              Text.quote(line) + " is not an OpenAir command; correct it, or start it with *");
        }
        notices.warn(
            file.line(lineNumber),
            "the record "
                + command
                + " is not understood; check that it does not move or lower its zone, and start it with *");
      }
    }
    zone.firstLine = zone.firstLine == 0 ? lineNumber : zone.firstLine;
  }

  private void field(String command, String rest) {
    boolean again = zone.fields.containsKey(command);
    if (zone.scenery || (zone.isDrawn() && (again || command.equals("AC")))) {
      finish();
    } else if (again && command.equals("AC") && !zone.fields.containsKey("AN")) {
      // A class with only a pen and a brush sets how that class is drawn.
      zone = new Draft();
    } else if (again && command.equals("AC")) {
      finish();
    }
    int comment = rest.indexOf('*');
    String value = comment < 0 || command.equals("AN") ? rest : rest.substring(0, comment).strip();
    zone.fields.merge(command, value, (a, b) -> a.equals(b) ? a : a + " / " + b);
  }

  private void variable(String assignment) {
    int equals = assignment.indexOf('=');
    String value = assignment.substring(equals + 1).strip();
    OpenAirLine line = new OpenAirLine(value);
    switch (assignment.substring(0, Math.max(0, equals)).strip().toUpperCase(Locale.ROOT)) {
      case "X" -> {
        zone.centre = line.position();
        line.end();
      }
      case "W" -> {
        zone.widthMetres = line.number() * NAUTICAL_MILE;
        line.end();
      }
      case "D" -> {
        if (!value.startsWith("+") && !value.startsWith("-")) {
          throw new IllegalArgumentException(
              "write V D=+ for clockwise, or V D=- for the other way");
        }
        zone.clockwise = value.startsWith("+");
      }
      case "Z", "T" -> {}
      default ->
          throw new IllegalArgumentException(
              Text.quote(assignment) + " sets no known variable; use X=, D=, W= or Z=");
    }
  }

  private void draw(String command, OpenAirLine line) {
    switch (command) {
      case "DP" -> zone.boundary.add(line.position());
      case "DC" -> zone.outlines.add(Arc.circle(centre(), line.number() * NAUTICAL_MILE));
      case "DA" -> {
        double radius = line.number() * NAUTICAL_MILE;
        zone.boundary.add(
            Arc.between(centre(), radius, radius, line.number(), line.number(), zone.clockwise));
      }
      case "DB" -> {
        GeodesicData from = spoke(line.position());
        GeodesicData to = spoke(line.position());
        zone.boundary.add(
            Arc.between(centre(), from.s12, to.s12, from.azi1, to.azi1, zone.clockwise));
      }
      default -> airway(line.position());
    }
    line.end();
    if (zone.outlines.size() > MAX_PARTS) {
      throw new IllegalArgumentException(
          "the zone has more than the limit of " + Text.count(MAX_PARTS, "part") + "; split it");
    }
  }

  private void airway(LatLon to) {
    if (zone.widthMetres <= 0) {
      throw new IllegalArgumentException("an airway needs a width; put V W= before it");
    }
    if (zone.airway != null) {
      zone.outlines.add(Boundary.corridor(zone.airway, to, zone.widthMetres / 2));
    }
    zone.airway = to;
  }

  private LatLon centre() {
    if (zone.centre == null) {
      throw new IllegalArgumentException("an arc or a circle needs a centre; put V X= before it");
    }
    return zone.centre;
  }

  private GeodesicData spoke(LatLon end) {
    return Geodesic.WGS84.Inverse(centre().lat(), centre().lon(), end.lat(), end.lon());
  }

  private void finish() {
    Draft done = zone;
    zone = new Draft();
    if (done.scenery || (!done.isDrawn() && !done.fields.containsKey("AN"))) {
      return;
    }
    if (!done.isDrawn()) {
      throw file.line(done.firstLine)
          .fault(
              "the zone has no outline; add its points or remove it, or download the file again");
    }
    if (!done.boundary.isEmpty()) {
      done.outlines.add(done.boundary.outline());
    }
    Map<String, String> fields = done.fields;
    Map<String, String> properties =
        Map.of(
            "name",
            fields.getOrDefault("AN", ""),
            KIND,
            fields.getOrDefault("AY", fields.getOrDefault("AC", "")));
    Limit lower =
        fields.containsKey("AL")
            ? limit(fields.get("AL")).under(limit(fields.getOrDefault("AH", "")))
            : Limit.inDoubt("there is no lower limit (AL)");
    visitor.accept(
        PublishedZone.of(
            file.line(done.firstLine), Drawing.of(done.outlines), properties, Optional.of(lower)));
  }

  private static Limit limit(String text) {
    return Limit.parse(text, FOOT, Limit.Datum.SEA);
  }
}
