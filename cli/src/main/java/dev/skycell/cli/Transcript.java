package dev.skycell.cli;

import dev.skycell.formats.site.Site;
import java.util.ArrayList;
import java.util.List;

/** Prints a run's notes and warnings, and keeps them for the files that the pilot gets. */
final class Transcript {
  private final Context context;
  private final List<String> notes = new ArrayList<>();

  Transcript(Context context) {
    this.context = context;
  }

  void note(String text) {
    notes.add(text);
    context.note(text);
  }

  /** Returns a site whose notes are all that has been printed. */
  Site attachedTo(Site site) {
    return new Site(
        site.scenario(), site.map(), site.files(), notes, site.priced(), site.defaults());
  }
}
