package dev.skycell.planning.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Steering;
import java.time.Duration;
import java.util.List;

/**
 * All that one run depends on.
 *
 * @param steering the search and its limits
 * @param analysisTime how long the result's findings, and then its analysis, may each take
 * @param notices what is known before the search: the site's, and any about the request itself
 */
public record Request(
    Site site,
    Goal goal,
    Steering steering,
    Backends backends,
    Duration analysisTime,
    List<Notice> notices) {
  /** The usual time for a report's charts. */
  public static final Duration ANALYSIS_TIME = Duration.ofSeconds(20);

  /** Creates a request with the usual time for charts, and only the site's own notices. */
  public Request(Site site, Goal goal, Steering steering, Backends backends) {
    this(site, goal, steering, backends, ANALYSIS_TIME, site.notices());
  }
}
