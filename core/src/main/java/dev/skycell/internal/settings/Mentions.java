package dev.skycell.internal.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Marks the settings that a message speaks of. A command line words one as a flag, and a form as a
 * field, so the code that finds a fault need know of neither.
 *
 * <p>The marks are Unicode noncharacters, which are set aside for just such use inside a program.
 */
public final class Mentions {
  private static final Pattern MENTION =
      Pattern.compile("\uFDD0([a-z-]+)(?:\uFDD1([^\uFDD2]*))?\uFDD2");

  private Mentions() {}

  static String of(String name) {
    return "\uFDD0" + name + "\uFDD2";
  }

  static String of(String name, String value) {
    return of(name + "\uFDD1" + value);
  }

  /** Words a setting by its name, in quotes. */
  public static String plain(String name, Optional<String> value) {
    return '"' + name + value.map(text -> " " + text).orElse("") + '"';
  }

  /** Returns the names of the settings in a message, in order, and each once. */
  public static List<String> in(String message) {
    return MENTION.matcher(message).results().map(found -> found.group(1)).distinct().toList();
  }

  /** Returns a message with each mention put in words, given the setting's name and any value. */
  public static String worded(
      String message, BiFunction<String, Optional<String>, String> wording) {
    return MENTION
        .matcher(message)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    wording.apply(found.group(1), Optional.ofNullable(found.group(2)))));
  }
}
