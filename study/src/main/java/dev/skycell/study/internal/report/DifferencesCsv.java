package dev.skycell.study.internal.report;

import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.study.internal.statistics.Estimate;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes {@code differences.csv}. A number that is not known is left empty. */
final class DifferencesCsv {
  private DifferencesCsv() {}

  static void write(Path folder, List<Difference> differences, boolean fleet) {
    OutputFile.write(
        folder.resolve("differences.csv"),
        out -> {
          out.write(
              "factor,value,baseline,method,paired,crowds,difference,low,high"
                  + (fleet ? ",drones" : "")
                  + "\n");
          for (Difference difference : differences) {
            out.write(line(difference) + (fleet ? "," + difference.drones() : "") + "\n");
          }
        });
  }

  private static String line(Difference difference) {
    Estimate profit = difference.profit();
    double halfWidth = profit.halfWidth();
    return CSVFormat.DEFAULT.format(
        difference.factor(),
        difference.value(),
        difference.baseline(),
        difference.method(),
        difference.paired(),
        profit.crowds(),
        text(profit.mean()),
        text(profit.mean() - halfWidth),
        text(profit.mean() + halfWidth));
  }

  private static String text(double value) {
    return Double.isFinite(value) ? Text.digits(value, 10) : "";
  }
}
