package dev.skycell.study.internal.report;

import dev.skycell.Skycell;
import dev.skycell.formats.internal.markup.Html;
import dev.skycell.formats.internal.markup.Template;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.DesignBuilder;
import dev.skycell.study.internal.design.Shard;
import dev.skycell.study.internal.statistics.Estimate;
import dev.skycell.study.internal.statistics.Summary;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a study's figures and differences as files, and one offline page that holds them all. */
public final class StudyReport {
  public static final String FILE = "report.html";

  private StudyReport() {}

  public static void write(
      Path folder,
      Summary summary,
      Shard shard,
      Map<String, String> versions,
      List<String> warnings) {
    List<Difference> differences = Difference.all(summary);
    OutputFile.write(
        folder.resolve("differences.csv"),
        out -> Difference.writeCsv(differences, summary.design().hasFleet(), out));
    StringBuilder sections = new StringBuilder();
    for (Figure figure : new Figures(summary).all()) {
      String svg = FigureSvg.of(figure);
      OutputFile.write(folder.resolve(figure.name() + ".svg"), out -> out.write(svg));
      String title = Html.tag("h2", Text.markup(figure.title()));
      String note = Text.markup(figure.caption() + " Saved as " + figure.name() + ".svg.");
      sections
          .append(
              "<section>%s<div class=\"scroll\">%s</div><p class=\"note\">%s</p></section>"
                  .formatted(title, svg, note))
          .append('\n');
    }
    int methods = summary.design().methods().size();
    Map<String, String> slots =
        Map.of(
            "style", Template.resource(Template.class, "page.css"),
            "headline",
                Text.count(summary.rows() / methods, "instance")
                    + ", "
                    + Text.count(methods, "method")
                    + (shard.count() > 1 ? " (shard " + shard + ")" : ""),
            "state", state(summary),
            "settings", Html.facts(settings(summary.design(), versions)),
            "warnings",
                Html.list("<section id=\"warnings\"><h2>Warnings</h2>", warnings, "</section>\n"),
            "methods", methodsSection(summary),
            "differences", tableRows(differences.stream().map(StudyReport::cells).toList()),
            "differencesHidden", differences.isEmpty() ? " hidden" : "",
            "figures", sections.toString(),
            "version", Skycell.version());
    OutputFile.write(
        folder.resolve(FILE),
        out -> Template.fill(Template.resource(StudyReport.class, FILE), slots, out));
  }

  private static String methodsSection(Summary summary) {
    String template =
        Template.resource(
            StudyReport.class, summary.design().hasFleet() ? "fleet-methods.html" : "methods.html");
    Map<String, String> slots = Map.of("rows", tableRows(MethodTable.rows(summary)));
    return OutputFile.text(out -> Template.fill(template.strip(), slots, out));
  }

  private static String tableRows(List<List<String>> rows) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(Text::markup)
                    .collect(Collectors.joining("</td><td>", "<tr><td>", "</td></tr>")))
        .collect(Collectors.joining("\n"));
  }

  private static List<String> cells(Difference difference) {
    Estimate profit = difference.profit();
    return List.of(
        difference.factor() + ": " + difference.value() + " against " + difference.baseline(),
        difference.drones().isEmpty()
            ? difference.method()
            : Text.count(Long.parseLong(difference.drones()), "drone"),
        MethodTable.shown(profit.mean(), "%+.2f"),
        MethodTable.shown(profit.halfWidth(), "± %.2f"),
        profit.crowds() + (difference.paired() ? ", paired" : ", unpaired"));
  }

  /** Says how many rows there are, and how many went wrong. */
  public static String state(Summary summary) {
    return Text.count(summary.rows(), "row")
        + ": "
        + summary.failures()
        + " failed, "
        + (summary.design().hasFleet()
            ? summary.stalls()
                + " stalled with a true bound, "
                + summary.limits()
                + " stopped at the time limit."
            : summary.limits() + " stopped at a limit.");
  }

  private static Map<String, String> settings(Design design, Map<String, String> versions) {
    Map<String, String> settings = new LinkedHashMap<>();
    DesignBuilder.toJson(design).forEach((key, value) -> settings.put(key, text(value)));
    settings.replace("scenario", String.join("; ", design.siteFiles().keySet()));
    settings.putAll(versions);
    return settings;
  }

  private static String text(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(String::valueOf).collect(Collectors.joining("; "))
        : value.toString();
  }
}
