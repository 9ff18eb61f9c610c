package dev.skycell.formats.internal.plan;

import dev.skycell.formats.internal.text.Text;
import dev.skycell.internal.validation.Require;
import dev.skycell.plan.Assignment;
import dev.skycell.scenario.User;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A plan as CSV: a row for each user, served or not. A fleet's has a last column for the drone. */
public final class PlanCsv {
  private PlanCsv() {}

  public static void write(PlanView view, Writer out) throws IOException {
    boolean onMap = view.site().map().isPresent();
    CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
    printRow(
        csv,
        view.isFleet() ? Optional.of("drone") : Optional.empty(),
        "user",
        onMap ? "lat" : "x",
        onMap ? "lon" : "y",
        "z",
        "served",
        "rate_mbps",
        "bandwidth_hz",
        "profit");
    for (User user : view.scenario().users()) {
      List<Double> at = view.coordinates(user.position());
      Optional<Assignment> served = view.assignment(user);
      Assignment gets = served.orElse(new Assignment(user.id(), 0, 0, 0));
      printRow(
          csv,
          view.isFleet()
              ? Optional.of(Text.spreadsheet(view.server(user).orElse("")))
              : Optional.empty(),
          Text.spreadsheet(user.id()),
          Require.text(at.get(onMap ? 1 : 0)),
          Require.text(at.get(onMap ? 0 : 1)),
          Require.text(user.position().z()),
          served.isPresent(),
          Require.text(gets.rateMbps()),
          Require.text(gets.bandwidthHz()),
          Require.text(gets.profit()));
    }
    csv.flush();
  }

  private static void printRow(CSVPrinter csv, Optional<String> drone, Object... cells)
      throws IOException {
    csv.printRecord(Stream.concat(Stream.of(cells), drone.stream()).toList());
  }
}
