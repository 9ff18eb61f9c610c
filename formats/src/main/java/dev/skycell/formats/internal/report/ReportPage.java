package dev.skycell.formats.internal.report;

import dev.skycell.Skycell;
import dev.skycell.formats.internal.markup.Html;
import dev.skycell.formats.internal.markup.Template;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.analysis.UnservedLinks;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A plan as one HTML file that works offline, unless it has a base map. The page draws itself from
 * the data written here.
 *
 * @param kind names the resources that only this kind of report has: {@code KIND.html} for the
 *     parts below the map, and {@code KIND.js}. Without one, the page has no charts
 * @param headline the answer
 * @param facts the lines below it, by label
 * @param data what that script needs, beyond the {@link MapData}
 */
record ReportPage(
    Optional<String> kind, Headline headline, Map<String, String> facts, Map<String, Object> data) {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SCRIPTS =
      List.of(
          "users.js",
          "marks.js",
          "tiles.js",
          "labels.js",
          "heat.js",
          "relief.js",
          "sightlines.js",
          "map.js",
          "legend.js",
          "table.js",
          "plot.js",
          "profile.js");

  /**
   * The top of the page.
   *
   * @param label what the figure is
   * @param badge its status
   * @param proved whether nothing is better
   * @param proof what is proved, in words
   */
  record Headline(String label, String figure, String badge, boolean proved, String proof) {}

  OutputFile.Contents contents(
      PlanView view, Optional<UnservedLinks> unserved, Optional<BaseMap> baseMap) {
    Map<String, Object> all = MapData.of(view, baseMap);
    all.put("terrain", TerrainData.of(view, unserved));
    all.putAll(data);
    Map<String, String> slots = new HashMap<>();
    slots.put("goal", view.measure().label);
    slots.put("goalInText", view.measure().label.toLowerCase(Locale.ROOT));
    slots.put("parts", OutputFile.text(out -> Template.fill(own(".html"), slots, out)));
    slots.put(
        "profile",
        view.overTerrain() && !view.plan().drones().isEmpty() ? resource("profile.html") : "");
    slots.put(
        "model",
        view.overTerrain()
            ? "Only the ground straight under each link counts, and the rest of the channel is statistical: no buildings, trees, reflections or interference."
            : "The ground is taken as flat and the channel as statistical: no terrain, buildings or interference.");
    slots.put("label", headline.label());
    slots.put("labelInText", headline.label().toLowerCase(Locale.ROOT));
    slots.put("figure", headline.figure());
    slots.put("badge", headline.badge());
    slots.put("badgeClass", headline.proved() ? "badge optimal" : "badge");
    slots.put("proof", Text.markup(headline.proof()));
    slots.put(
        "facts", facts.entrySet().stream().map(ReportPage::fact).collect(Collectors.joining("\n")));
    slots.put(
        "warnings",
        list("<section id=\"warnings\"><h2>Warnings</h2>", view.notices(Notice.Severity.WARNING)));
    slots.put(
        "notes",
        list(
            "<section id=\"notes\"><h2>What was read and assumed</h2>",
            view.notices(Notice.Severity.NOTE)));
    slots.put("version", Skycell.version());
    slots.put("style", Template.resource(Template.class, "page.css") + resource("report.css"));
    slots.put(
        "library", "/*\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js"));
    slots.put("data", OutputFile.text(JsonWriter.document(all)));
    slots.put(
        "script",
        SCRIPTS.stream().map(ReportPage::resource).collect(Collectors.joining()) + own(".js"));
    slots.put("tileOrigin", baseMap.map(map -> " " + map.origin()).orElse(""));
    return out -> Template.fill(resource("report.html"), slots, out);
  }

  private String own(String extension) {
    return kind.map(name -> resource(name + extension)).orElse("");
  }

  /** Returns a section that lists some sentences, or nothing if there are none. */
  private static String list(String opening, List<String> sentences) {
    return sentences.isEmpty() ? "" : opening + Html.list(sentences) + "</section>\n";
  }

  private static String fact(Map.Entry<String, String> line) {
    return "<div><dt>" + line.getKey() + "</dt><dd>" + Text.markup(line.getValue()) + "</dd></div>";
  }

  private static String resource(String name) {
    return Template.resource(ReportPage.class, name);
  }
}
