package dev.skycell.formats.internal.markup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the {@code {{name}}} slots of a resource file. */
public final class Template {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Template() {}

  /** Returns the text of a resource beside a class or, by an absolute name, in any jar. */
  public static String resource(Class<?> beside, String name) {
    // On the module path, a class finds only its own module's resources.
    try (InputStream in =
        Objects.requireNonNull(
            name.startsWith("/")
                ? beside.getClassLoader().getResourceAsStream(name.substring(1))
                : beside.getResourceAsStream(name),
            name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a template with its slots filled in one pass, so that no value is taken for a slot. */
  public static void fill(String template, Map<String, String> values, Writer out)
      throws IOException {
    Matcher slots = SLOT.matcher(template);
    int done = 0;
    while (slots.find()) {
      out.append(template, done, slots.start())
          .append(Objects.requireNonNull(values.get(slots.group(1)), slots.group(1)));
      done = slots.end();
    }
    out.append(template, done, template.length());
  }
}
