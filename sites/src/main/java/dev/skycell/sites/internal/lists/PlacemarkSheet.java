package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.gis.kml.AltitudeMode;
import dev.skycell.sites.internal.gis.kml.KmlFile;
import dev.skycell.sites.internal.gis.kml.Placemark;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * KML as a table of each placemark's name and extended data. Polygons hold people only in a file
 * without points, since beside points they are usually the outline of the site.
 */
final class PlacemarkSheet implements MapSheet {
  /** The placemarks that have one kind of geometry. */
  private static final class Kind {
    final String label;
    final Predicate<Placemark> fits;
    final Set<String> keys = new LinkedHashSet<>();
    boolean named;
    boolean found;
    long others;
    @Nullable Place firstOther;

    Kind(String label, Predicate<Placemark> fits) {
      this.label = label;
      this.fits = fits;
    }

    void survey(Placemark mark) {
      if (fits.test(mark)) {
        found = true;
        keys.addAll(mark.data().keySet());
        named |= !mark.name().isEmpty();
      } else if (others++ == 0) {
        firstOther = mark.place();
      }
    }
  }

  private final InputFile file;
  private final Kind kind;
  private boolean absolute;

  PlacemarkSheet(InputFile file, Role role, Consumer<Notice> notices) {
    this.file = file;
    Kind points = new Kind("Point", mark -> !mark.points().isEmpty());
    Kind polygons = new Kind("Polygon", mark -> role == Role.USERS && !mark.polygons().isEmpty());
    List<String> links =
        KmlFile.read(
            file,
            mark -> {
              absolute |= mark.points().stream().anyMatch(at -> at.mode() == AltitudeMode.ABSOLUTE);
              points.survey(mark);
              polygons.survey(mark);
            },
            (place, element) -> {});
    kind = points.found ? points : polygons;
    MapSheet.requireFew(kind.keys, file);
    String unfollowed = "network links are not followed; download the file that one leads to";
    if (!kind.found) {
      throw file.fault(
          "no placemark is a Point"
              + (links.isEmpty() ? "; export the list as points" : ", and " + unfollowed));
    }
    if (kind.firstOther != null) {
      notices.accept(
          Notice.warning(
              "left out "
                  + Text.count(kind.others, "placemark")
                  + " without a "
                  + kind.label
                  + ", first at "
                  + kind.firstOther.describe()));
    }
    if (!links.isEmpty()) {
      notices.accept(Place.of(links.get(0)).warning(unfollowed));
    }
  }

  @Override
  public void read(Consumer<Row> visitor) {
    List<String> names = new ArrayList<>(List.of(kind.named ? "name" : ""));
    names.addAll(kind.keys);
    visitor.accept(MapFeature.header(file, false, names));
    KmlFile.read(
        file,
        mark -> {
          if (kind.fits.test(mark)) {
            List<String> cells = new ArrayList<>(List.of(mark.name()));
            kind.keys.forEach(key -> cells.add(mark.data().getOrDefault(key, "")));
            features(mark).forEach(feature -> visitor.accept(feature.row(cells)));
          }
        },
        (place, element) -> {});
  }

  @Override
  public Altitude altitude() {
    return new Altitude(
        absolute ? "the absolute altitude" : "the altitude (clampToGround)", absolute);
  }

  private static List<MapFeature> features(Placemark mark) {
    Place place = mark.place();
    if (mark.points().isEmpty()) {
      return List.of(MapFeature.polygon(place, place.check(() -> Outlines.of(mark.polygons()))));
    }
    return mark.points().stream().map(at -> feature(place, at)).toList();
  }

  private static MapFeature feature(Place place, Placemark.Point at) {
    return at.mode() == AltitudeMode.RELATIVE && at.altitude() != 0
        ? new MapFeature(place, at.lon(), at.lat(), at.altitude(), Double.NaN, null)
        : MapFeature.point(place, at.lon(), at.lat(), at.altitude());
  }
}
