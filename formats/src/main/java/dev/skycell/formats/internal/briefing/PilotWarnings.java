package dev.skycell.formats.internal.briefing;

import dev.skycell.formats.internal.missions.Mission;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What each drone's pilot is warned of, and how much of that fits on a page. */
final class PilotWarnings {
  /** So many ordinary letters fit on a printed line, in the widest of the usual fonts. */
  private static final int LINE_LETTERS = 120;

  private final PlanView view;
  private final Optional<String> noMission;
  private final List<Mission> missions;

  PilotWarnings(PlanView view) {
    this.view = view;
    noMission = Mission.objection(view.site());
    missions =
        noMission.isPresent() ? List.of() : Mission.of(view.result(), Place.of(Setting.BASE));
  }

  /** Returns a drone's warnings, with those about its own flight first. */
  List<String> of(int drone) {
    List<String> warnings = new ArrayList<>();
    if (view.plan().rotation().isPresent()) {
      warnings.add(
          "at a handover two aircraft share the route and the position, and the pilots keep them apart");
    }
    if (noMission.isPresent()) {
      warnings.add(
          "a failsafe flies straight home, not along the route, and may cross a zone, a mast or a hill");
      warnings.add(
          "a fence has no heights, so it cannot keep the drone under a ceiling or within the altitude limits");
    } else {
      missions.get(drone).notices().forEach(notice -> warnings.add(view.worded(notice)));
    }
    // Flying above the usual legal limit is only a note to a planner who chose it.
    view.result().planNotices().stream()
        .filter(notice -> notice.settings().contains(Setting.ALTITUDE.label()))
        .forEach(notice -> warnings.add(view.worded(notice)));
    warnings.addAll(view.notices(Notice.Severity.WARNING));
    if (view.site().map().isPresent()) {
      noMission.map(view::worded).ifPresent(warnings::add);
    }
    return warnings.stream().distinct().toList();
  }

  /** Returns as many of the first warnings as fit on some printed lines. */
  static List<String> fitting(List<String> warnings, int lines) {
    int count = 0;
    for (int left = lines; count < warnings.size(); count++) {
      int width =
          warnings
              .get(count)
              .codePoints()
              .map(c -> c > 0x24f || Character.isUpperCase(c) ? 2 : 1)
              .sum();
      left -= 1 + width / LINE_LETTERS;
      if (left < 0) {
        break;
      }
    }
    return warnings.subList(0, count);
  }
}
