package dev.skycell.formats.internal.report;

import dev.skycell.formats.internal.markup.Template;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The JavaScript modules among this jar's resources. Those in the folder {@code drawing} paint a
 * {@link Drawing}, and those in {@code report} make a report of it.
 */
public final class Scripts {
  private static final String ROOT = "/dev/skycell/formats/internal/";

  /** The end of an import from the same folder, or from the one beside it. */
  private static final Pattern IMPORT =
      Pattern.compile("from \"\\.(?:\\./(\\w+))?/([\\w-]+\\.js)\";");

  private Scripts() {}

  /** Returns the source of a drawing module, such as {@code painter.js}, for a server to send. */
  public static Optional<String> drawingModule(String name) {
    String path = ROOT + "drawing/" + name;
    return name.matches("[a-z]+\\.js") && Scripts.class.getResource(path) != null
        ? Optional.of(Template.resource(Scripts.class, path))
        : Optional.empty();
  }

  /**
   * Returns an import map that holds a module and all that it imports, so that a page needs no
   * other file. Each is known by its folder and name, as in {@code report/main.js}.
   */
  static String importMap(String main) {
    Map<String, String> addresses = new TreeMap<>();
    Deque<String> wanted = new ArrayDeque<>(List.of(main));
    while (!wanted.isEmpty()) {
      String module = wanted.pop();
      if (!addresses.containsKey(module)) {
        byte[] source = relinked(module, wanted).getBytes(StandardCharsets.UTF_8);
        addresses.put(
            module, "data:text/javascript;base64," + Base64.getEncoder().encodeToString(source));
      }
    }
    return OutputFile.text(JsonWriter.document(Map.of("imports", addresses)));
  }

  /** A module in a data address has no folder, so its imports must use the map's names. */
  private static String relinked(String module, Collection<String> imported) {
    String folder = module.substring(0, module.indexOf('/'));
    return IMPORT
        .matcher(Template.resource(Scripts.class, ROOT + module))
        .replaceAll(
            found -> {
              String name =
                  Objects.requireNonNullElse(found.group(1), folder) + "/" + found.group(2);
              imported.add(name);
              return "from \"" + name + "\";";
            });
  }
}
