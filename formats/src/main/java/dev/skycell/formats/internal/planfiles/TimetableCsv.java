package dev.skycell.formats.internal.planfiles;

import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Rotation;
import dev.skycell.sites.internal.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A rotation as CSV: a row for each sortie, in minutes from the start of the service. */
public final class TimetableCsv {

  private TimetableCsv() {}

  public static void write(FleetPlan plan, Rotation rotation, Writer out) throws IOException {
    Map<String, String> bases = new HashMap<>();
    plan.drones()
        .forEach(drone -> drone.flight().ifPresent(flight -> bases.put(drone.id(), flight.base())));
    CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
    csv.printRecord(
        "drone",
        "base",
        "aircraft",
        "battery",
        "take_off_min",
        "arrive_min",
        "leave_min",
        "land_min");
    for (Rotation.Sortie sortie : rotation.sorties()) {
      csv.printRecord(
          Stream.concat(
                  Stream.of(
                          sortie.drone(),
                          bases.getOrDefault(sortie.drone(), ""),
                          sortie.aircraft(),
                          sortie.battery())
                      .map(Text::spreadsheet),
                  Stream.of(sortie.takeOff(), sortie.arrive(), sortie.leave(), sortie.land())
                      .map(minute -> Text.decimals(minute, 2)))
              .toList());
    }
    csv.flush();
  }
}
