package dev.skycell.formats.internal.planfiles;

import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.internal.analysis.Unserved;
import dev.skycell.internal.validation.Require;
import dev.skycell.plan.Assignment;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.User;
import dev.skycell.sites.internal.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * A plan as CSV: a row for each user, served or not. A fleet adds a column, terrain two, and a
 * radio with limits one.
 */
public final class PlanCsv {
  private PlanCsv() {}

  public static void write(PlanView view, Writer out) throws IOException {
    CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
    csv.printRecord(header(view));
    for (User user : view.scenario().users()) {
      csv.printRecord(row(view, user));
    }
    csv.flush();
  }

  private static List<String> header(PlanView view) {
    List<String> names = new ArrayList<>(List.of("user"));
    names.addAll(view.site().map().isPresent() ? List.of("lat", "lon") : List.of("x", "y"));
    names.addAll(List.of("z", "served", "rate_mbps", "bandwidth_hz", "profit"));
    if (view.isFleet()) {
      names.add("drone");
    }
    if (view.overTerrain()) {
      names.addAll(List.of("amsl", "terrain_loss_db"));
    }
    if (saysWhy(view)) {
      names.add("left_out");
    }
    return names;
  }

  private static List<String> row(PlanView view, User user) {
    boolean onMap = view.site().map().isPresent();
    List<Double> at = view.coordinates(user.position());
    Optional<Assignment> served = view.assignment(user);
    Assignment gets = served.orElse(new Assignment(user.id(), 0, 0, 0));
    List<String> cells =
        new ArrayList<>(
            List.of(
                Text.spreadsheet(user.id()),
                Require.text(at.get(onMap ? 1 : 0)),
                Require.text(at.get(onMap ? 0 : 1)),
                Require.text(user.position().z()),
                String.valueOf(served.isPresent()),
                Require.text(gets.rateMbps()),
                Require.text(gets.bandwidthHz()),
                Require.text(gets.profit())));
    if (view.isFleet()) {
      cells.add(Text.spreadsheet(view.server(user).orElse("")));
    }
    if (view.overTerrain()) {
      cells.add(cell(view.aboveSea(user.position())));
      cells.add(cell(gets.terrainLossDb()));
    }
    if (saysWhy(view)) {
      cells.add(view.whyLeftOut(user).map(Unserved.Reason::label).orElse(""));
    }
    return cells;
  }

  private static boolean saysWhy(PlanView view) {
    return !view.scenario().radio().limits().equals(RadioLimits.NONE);
  }

  private static String cell(OptionalDouble value) {
    return value.isPresent() ? Require.text(value.getAsDouble()) : "";
  }
}
