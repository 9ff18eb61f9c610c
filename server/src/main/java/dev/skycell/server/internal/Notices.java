package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.Notice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes notices for a client. */
final class Notices {
  /** Parts a message at its settings. Like the marks of those, it is no character. */
  private static final String CUT = "\uFDEF";

  private Notices() {}

  static List<Map<String, Object>> toJson(List<Notice> notices) {
    return notices.stream().map(Notices::toJson).toList();
  }

  static Map<String, Object> toJson(Notice notice) {
    Map<String, Object> json =
        object(
            "severity",
            notice.severity().name().toLowerCase(Locale.ROOT),
            "message",
            notice.text(Notice.Wording.PLAIN));
    notice.place(Notice.Wording.PLAIN).ifPresent(place -> json.put("place", place));
    notice.settings().stream().findFirst().ifPresent(name -> json.put("setting", name));
    json.put("settings", notice.settings());
    json.put("parts", parts(notice));
    return json;
  }

  private static List<Object> parts(Notice notice) {
    Deque<Map<String, Object>> settings = new ArrayDeque<>();
    String cut =
        notice.text(
            (name, value) -> {
              Map<String, Object> setting = object("setting", name);
              value.ifPresent(text -> setting.put("value", text));
              settings.add(setting);
              return CUT;
            });
    List<Object> parts = new ArrayList<>();
    for (String text : cut.split(CUT, -1)) {
      if (!text.isEmpty()) {
        parts.add(text);
      }
      if (!settings.isEmpty()) {
        parts.add(settings.remove());
      }
    }
    return parts;
  }
}
