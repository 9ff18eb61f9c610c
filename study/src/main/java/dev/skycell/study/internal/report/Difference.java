package dev.skycell.study.internal.report;

import dev.skycell.sites.internal.text.Text;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.StudyMethod;
import dev.skycell.study.internal.statistics.Estimate;
import dev.skycell.study.internal.statistics.Summary;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/**
 * How much more is earned with one value of a factor than with another.
 *
 * @param factor a setting's name, or "method"
 * @param value the value
 * @param baseline the value whose profit is subtracted
 * @param method the method under which a setting's values are compared; else empty
 * @param paired whether both were measured on the same crowds
 * @param profit the difference in mean profit
 * @param drones the number of drones with which two methods are compared; empty for all together
 */
record Difference(
    String factor,
    String value,
    String baseline,
    String method,
    boolean paired,
    Estimate profit,
    String drones) {
  /**
   * Compares every two methods, overall and with each number of drones, and each value of a swept
   * setting with its first.
   */
  static List<Difference> all(Summary summary) {
    Design design = summary.design();
    List<StudyMethod> methods = design.methods();
    List<Map<Factor, String>> groups = new ArrayList<>(List.of(Map.of()));
    if (design.swept().contains(Factor.DRONES)) {
      design.values(Factor.DRONES).forEach(drones -> groups.add(Map.of(Factor.DRONES, drones)));
    }
    List<Difference> all = new ArrayList<>();
    for (int i = 0; i < methods.size(); i++) {
      StudyMethod baseline = methods.get(i);
      for (StudyMethod method : methods.subList(i + 1, methods.size())) {
        for (Map<Factor, String> where : groups) {
          Estimate profit = summary.difference(method, baseline, where);
          String drones = where.getOrDefault(Factor.DRONES, "");
          all.add(
              new Difference(
                  "method", design.name(method), design.name(baseline), "", true, profit, drones));
        }
      }
    }
    for (Factor setting : design.swept()) {
      List<String> values = design.values(setting);
      for (String value : values.subList(1, values.size())) {
        for (StudyMethod method : methods) {
          all.add(
              new Difference(
                  setting.label(),
                  value,
                  values.get(0),
                  design.name(method),
                  !setting.shapesTheDraw(),
                  summary.difference(setting, value, method),
                  ""));
        }
      }
    }
    return all;
  }

  /** Writes {@code differences.csv}. A number that is not known is left empty. */
  static void writeCsv(List<Difference> differences, boolean fleet, Writer out) throws IOException {
    out.write("factor,value,baseline,method,paired,crowds,difference,low,high");
    out.write(fleet ? ",drones\n" : "\n");
    for (Difference difference : differences) {
      out.write(difference.line() + (fleet ? "," + difference.drones : "") + "\n");
    }
  }

  private String line() {
    double halfWidth = profit.halfWidth();
    String low = text(profit.mean() - halfWidth);
    String high = text(profit.mean() + halfWidth);
    return CSVFormat.DEFAULT.format(
        factor, value, baseline, method, paired, profit.crowds(), text(profit.mean()), low, high);
  }

  private static String text(double number) {
    return Double.isFinite(number) ? Text.digits(number, 10) : "";
  }
}
