package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import dev.skycell.sites.internal.text.XmlWalker;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** A GPX file's waypoints as a table, with a column for each of their elements and extensions. */
final class WaypointSheet implements MapSheet {
  private static final Pattern ROOT = Pattern.compile("<(?:\\w{1,20}:)?gpx[\\s>]");

  private final TextFile file;
  private final Set<String> names = new LinkedHashSet<>();
  private long waypoints;

  static boolean isGpx(String opening) {
    return opening.startsWith("<") && ROOT.matcher(opening).find();
  }

  WaypointSheet(TextFile file, Consumer<Notice> notices) {
    this.file = file;
    long paths =
        walk(
            (point, values) -> {
              waypoints++;
              names.addAll(values.keySet());
              MapSheet.requireFew(names, point.place());
            });
    if (waypoints == 0) {
      throw file.fault(
          "this GPX file has no waypoints"
              + (paths > 0 ? ", and tracks and routes are not read" : "")
              + "; save each place as a waypoint");
    }
    if (paths > 0) {
      notices.accept(
          file.warning(
              "left out "
                  + Text.count(paths, "track")
                  + (paths == 1 ? " or route" : " or routes")
                  + ", since only waypoints are read"));
    }
  }

  @Override
  public void read(Consumer<Row> visitor) {
    visitor.accept(MapFeature.header(file, false, names));
    walk(
        (point, values) ->
            visitor.accept(
                point.row(names.stream().map(name -> values.getOrDefault(name, "")).toList())));
  }

  @Override
  public Altitude altitude() {
    return new Altitude("<ele>", false);
  }

  /** Hands over each waypoint with its values, and returns the number of tracks and routes. */
  private long walk(BiConsumer<MapFeature, Map<String, String>> visitor) {
    long paths = 0;
    try (XmlWalker xml = new XmlWalker(file.open(), XmlWalker.Format.GPX)) {
      while (xml.nextWithin(0)) {
        if (xml.depth() == 2 && xml.is("wpt")) {
          waypoint(xml, visitor);
        } else if (xml.depth() == 2 && (xml.is("trk") || xml.is("rte"))) {
          paths++;
        }
      }
    } catch (XMLStreamException e) {
      throw (e.getLocation() == null ? file : file.line(e.getLocation().getLineNumber()))
          .fault("this GPX file is cut short or is not valid XML; export it again");
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    return paths;
  }

  private void waypoint(XmlWalker xml, BiConsumer<MapFeature, Map<String, String>> visitor)
      throws XMLStreamException {
    Place place = file.line(xml.line());
    double lat = number(place, "lat", xml.attribute("lat"));
    double lon = number(place, "lon", xml.attribute("lon"));
    Map<String, String> values = new LinkedHashMap<>();
    xml.forEachLeaf(values::putIfAbsent);
    String ele = values.remove("ele");
    visitor.accept(
        MapFeature.point(place, lon, lat, ele == null ? Double.NaN : number(place, "ele", ele)),
        values);
  }

  private static double number(Place place, String name, String text) {
    Place part = () -> place.describe() + ", " + name;
    if (text.isBlank()) {
      throw part.fault("the waypoint lacks this; add it, or remove the waypoint");
    }
    return part.check(() -> new Numbers('.').parse(text.strip(), Numbers.Kind.DEGREES));
  }
}
