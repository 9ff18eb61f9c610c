package dev.skycell.formats.internal.report;

import dev.skycell.Skycell;
import dev.skycell.formats.internal.briefing.Briefings;
import dev.skycell.formats.internal.markup.Html;
import dev.skycell.formats.internal.markup.Template;
import dev.skycell.formats.internal.summary.PlanSummary;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A plan as one HTML file that works offline, unless it has a base map. The page draws itself from
 * the data written here.
 */
final class ReportPage {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private ReportPage() {}

  /**
   * Returns the page.
   *
   * @param parts names the resource with the sections that only this kind of report has. Without
   *     one, the page has no charts
   * @param data what the page's scripts draw
   */
  static OutputFile.Contents of(
      PlanView view,
      PlanSummary summary,
      Optional<String> parts,
      Map<String, Object> data,
      Optional<BaseMap> baseMap) {
    String sections = parts.map(ReportPage::resource).orElse("");
    Map<String, String> slots = new HashMap<>();
    slots.put("goal", view.measure().label);
    slots.put("goalInText", view.measure().label.toLowerCase(Locale.ROOT));
    slots.put("parts", OutputFile.text(out -> Template.fill(sections, slots, out)));
    slots.put(
        "profile",
        view.overTerrain() && !view.plan().drones().isEmpty() ? resource("profile.html") : "");
    slots.put(
        "model",
        view.overTerrain()
            ? "Only the ground straight under each link counts, and the rest of the channel is statistical: no buildings, trees or reflections, and no interference from other networks."
            : "The ground is taken as flat and the channel as statistical: no terrain or buildings, and no interference from other networks.");
    slots.put("label", summary.label());
    slots.put("labelInText", summary.label().toLowerCase(Locale.ROOT));
    slots.put("figure", summary.figure());
    slots.put("badge", summary.badge());
    slots.put("badgeClass", summary.isProved() ? "badge optimal" : "badge");
    slots.put("proof", Text.markup(summary.proof()));
    slots.put("facts", Html.facts(summary.details(false)));
    slots.put("warnings", section("warnings", "Warnings", view.notices(Notice.Severity.WARNING)));
    slots.put(
        "notes", section("notes", "What was read and assumed", view.notices(Notice.Severity.NOTE)));
    slots.put("version", Skycell.version());
    Briefings briefings = Briefings.of(view);
    slots.put("flights", briefings.overview());
    slots.put("briefings", briefings.pages());
    slots.put(
        "style",
        Template.resource(Template.class, "page.css") + resource("report.css") + briefings.style());
    slots.put(
        "library", "/*\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js"));
    slots.put("data", OutputFile.text(JsonWriter.document(data)));
    slots.put("modules", Scripts.importMap("report/main.js"));
    slots.put("tileOrigin", baseMap.map(map -> " " + map.origin()).orElse(""));
    return out -> Template.fill(resource("report.html"), slots, out);
  }

  private static String section(String id, String title, List<String> sentences) {
    return Html.list(
        "<section id=\"" + id + "\">" + Html.tag("h2", title), sentences, "</section>\n");
  }

  private static String resource(String name) {
    return Template.resource(ReportPage.class, name);
  }
}
