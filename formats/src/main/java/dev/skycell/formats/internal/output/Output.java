package dev.skycell.formats.internal.output;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.OutputFile;
import java.util.List;

/**
 * A result in one format, ready to be written to a folder or sent to a browser.
 *
 * @param files one, except that missions have one for each drone that flies, and CSV one more for a
 *     timetable
 * @param notices what whoever gets the files should be told
 */
public record Output(List<NamedFile> files, List<Notice> notices) {
  /** A file's name, with no folder, and its contents. */
  public record NamedFile(String name, OutputFile.Contents contents) {}
}
