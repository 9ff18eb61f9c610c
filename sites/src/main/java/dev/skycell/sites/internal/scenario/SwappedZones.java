package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.Place;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Notices a file whose zones have latitude and longitude swapped. One zone alone proves nothing,
 * since the site's mirror image is a real place too: Cairo's is by Alexandria.
 */
final class SwappedZones {
  private final LatLon site;
  private final double siteMetres;
  private @Nullable Place wouldMeetSite;
  private @Nullable Place wouldBeNear;
  private boolean someAreNear;
  private boolean someAreBetterAsWritten;

  /** Prepares for a site that reaches so far from its middle. */
  SwappedZones(LatLon site, double siteMetres) {
    this.site = site;
    this.siteMetres = siteMetres;
  }

  /** Takes in a zone's shell. */
  void see(Place place, DegreeRing shell) {
    double nearMetres = siteMetres + CoordinateChecks.SITE_METRES;
    someAreNear |= shell.comesWithin(nearMetres, site);
    if (shell.comesWithin(siteMetres, site)
        || shell.corners().stream().anyMatch(corner -> Math.abs(corner[0]) > 90)) {
      someAreBetterAsWritten = true;
      return;
    }
    List<double[]> turned =
        shell.corners().stream().map(corner -> new double[] {corner[1], corner[0]}).toList();
    DegreeRing swapped = new DegreeRing(turned);
    if (swapped.comesWithin(siteMetres, site)) {
      wouldMeetSite = wouldMeetSite == null ? place : wouldMeetSite;
    } else if (degreesAway(shell) < degreesAway(swapped)) {
      someAreBetterAsWritten = true;
    } else if (wouldBeNear == null && swapped.comesWithin(nearMetres, site)) {
      wouldBeNear = place;
    }
  }

  /** Returns whether any zone so far is within 100 km of the site. */
  boolean someAreNear() {
    return someAreNear;
  }

  private double degreesAway(DegreeRing ring) {
    return ring.corners().stream()
        .mapToDouble(c -> Math.hypot(Math.IEEEremainder(c[0] - site.lon(), 360), c[1] - site.lat()))
        .min()
        .orElseThrow();
  }

  /** Fails if a swap would put a zone on the site and nothing in the file speaks against one. */
  void report(Consumer<Notice> notices) {
    if (wouldMeetSite != null && !someAreNear && !someAreBetterAsWritten) {
      throw wouldMeetSite.fault(
          "latitude and longitude look swapped, here or in the users: this zone is over 100 km from the site, and would be on it the other way round; write [lon, lat], or remove the zone if it is right");
    }
    Place suspect = wouldMeetSite != null ? wouldMeetSite : someAreNear ? null : wouldBeNear;
    if (suspect != null) {
      notices.accept(
          suspect.warning(
              "latitude and longitude may be swapped: as written this zone misses the site, but the other way round it would be "
                  + (wouldMeetSite != null ? "on" : "near")
                  + " it; check that its corners are [lon, lat]"));
    }
  }
}
