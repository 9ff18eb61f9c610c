package dev.skycell.server.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.project.Project;
import dev.skycell.sites.internal.project.ProjectFile;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the {@code solve} command that does what a project does, for a POSIX shell. */
record CommandText(Notice.Wording flags) {
  private static final String SOLVE = "skycell solve";

  /**
   * Returns flags if they can say it all, and otherwise the command that runs the saved project.
   */
  String of(Project project) {
    Map<Setting, List<String>> stated = new EnumMap<>(Setting.class);
    if (!project.scenario().map(root -> addAll(root, List.of(), stated)).orElse(true)) {
      return SOLVE + " " + ProjectFile.USUAL_NAME;
    }
    // Typed bases replace a scenario's, but would join those of a flag.
    if (project.typed().containsKey(Setting.BASE)) {
      stated.remove(Setting.BASES);
    }
    stated.putAll(project.typed());
    StringBuilder command = new StringBuilder(SOLVE);
    stated.forEach(
        (setting, texts) ->
            texts.forEach(
                text ->
                    command.append(
                        flag(
                            setting.label(),
                            Project.namesFiles(setting) && text.startsWith("-")
                                ? "./" + text
                                : text))));
    project.solver().ifPresent(name -> command.append(flag("solver", name)));
    return command.toString();
  }

  /** A value that starts with a dash is joined to its flag, so that it is not taken for another. */
  private String flag(String name, String value) {
    String word =
        value.matches("[\\w./:+,@%-][\\w./:+,@%=-]*")
            ? value
            : "'" + value.replace("'", "'\\''") + "'";
    return " " + flags.of(name, Optional.empty()) + (value.startsWith("-") ? "=" : " ") + word;
  }

  /** Adds the settings that a part of a scenario stands for, and returns whether that was all. */
  private static boolean addAll(Json value, List<String> keys, Map<Setting, List<String>> stated) {
    if (keys.equals(List.of("version")) || keys.equals(List.of("$schema"))) {
      return true;
    }
    if (keys.equals(Setting.ALTITUDE.keys())) {
      boolean whole =
          value.isObject()
              && value.members().keySet().equals(Set.of("min", "max"))
              && value.members().values().stream().allMatch(Json::isNumber);
      if (whole) {
        stated.put(
            Setting.ALTITUDE, List.of(value.get("min").label() + ":" + value.get("max").label()));
      }
      return whole;
    }
    if (value.isObject()) {
      return value.members().entrySet().stream()
          .allMatch(
              member ->
                  addAll(
                      member.getValue(),
                      Stream.concat(keys.stream(), Stream.of(member.getKey())).toList(),
                      stated));
    }
    List<String> own = keys.equals(List.of("terrain", "file")) ? Setting.TERRAIN.keys() : keys;
    Optional<Setting> setting =
        Setting.ofSite().stream().filter(each -> each.keys().equals(own)).findFirst();
    List<Json> items = value.isArray() ? value.items() : List.of(value);
    if (setting.isEmpty() || !items.stream().allMatch(item -> item.isText() || item.isNumber())) {
      return false;
    }
    List<String> texts = items.stream().map(Json::label).toList();
    if (!texts.isEmpty()) {
      stated.put(
          setting.get(),
          setting.get().domain().kind().repeats() ? texts : List.of(String.join(",", texts)));
    }
    return true;
  }
}
