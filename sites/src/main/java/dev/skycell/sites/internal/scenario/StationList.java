package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A listing's stations. A short list is kept whole. A country-wide one is streamed twice: once for
 * the area and the best stations, and once to keep those that could beat them somewhere in the
 * area.
 */
final class StationList {
  private static final int KEPT_WHOLE = 20_000;
  private static final int MAX_ROWS = 1_000_000;

  /** Covers the default area's reach beyond the users, and the rough distances' error. */
  private static final double NEARBY_METRES = 7500;

  private static final double ROUGHNESS = 1.02;

  private record Leader(Entry entry, double strengthDb) {}

  /** Stations of one kind differ only in the strength of their signal. */
  private record Kind(double bandMhz, OptionalDouble capacityMbps) {}

  private final Listing listing;
  private final Frame frame;
  private final List<String> down;
  private final FleetSettings fleet;
  private final Given given;
  private final Optional<Flights> flights;
  private final double exponent;
  private final boolean hasOwnBackhaul;

  /** With a least signal, power that is spread over a wider band reaches less far. */
  private final boolean widerIsBetter;

  /** For a station that gives none of its own. */
  private final double bandMhz;

  private final int channels;

  private final Map<Long, Entry> kept = new LinkedHashMap<>();
  private long rows;
  private boolean bandUsed;
  private boolean channelsUsed;
  private @Nullable Entry nearest;
  private double nearestMetres = Double.POSITIVE_INFINITY;
  private @Nullable Entry atZero;

  /** For each kind, the stations that are strongest from the middle of the site: one a drone. */
  private final Map<Kind, PriorityQueue<Leader>> leaders = new HashMap<>();

  private final Position middle;
  private final double crowdRadius;

  StationList(Listing listing, Frame frame, Crowd users, Given given, Optional<Flights> flights) {
    this.flights = flights;
    Radio radio = RadioSettings.read(given);
    widerIsBetter = radio.limits().minSnrDb().isEmpty();
    hasOwnBackhaul = given.number(Setting.OWN_BACKHAUL).isPresent();
    this.given = given;
    fleet = FleetSettings.of(given);
    down = given.overrides().stationsDown();
    bandMhz = given.numberOrUsual(Setting.BANDWIDTH);
    channels = (int) given.numberOrUsual(Setting.CHANNELS);
    this.listing = listing;
    this.frame = frame;
    exponent = radio.pathLossExponent();
    middle =
        frame.map().isPresent() || users.isEmpty()
            ? new Position(0, 0, 0)
            : users.get(0).position();
    crowdRadius =
        Math.sqrt(2)
            * users.positions().stream().mapToDouble(middle::groundDistance).max().orElse(0);
    listing.forEach(this::survey);
  }

  /** Returns a listing's first entry, to decide the frame of a scenario without users. */
  static List<Entry> first(Listing listing) {
    List<Entry> first = new ArrayList<>();
    listing.forEach(
        entry -> {
          if (first.isEmpty()) {
            first.add(entry);
          }
        });
    if (first.isEmpty()) {
      throw listing.place().fault("there are no users and no stations; add some");
    }
    return first;
  }

  private static InputException none(Listing listing) {
    return listing
        .place()
        .fault(
            "there are no stations; add at least one for the backhaul, or give the drones their own with "
                + Setting.OWN_BACKHAUL.mention("MBPS"));
  }

  private void survey(Entry entry) {
    if (++rows > MAX_ROWS) {
      throw entry.fault("this makes more than the limit of " + Text.count(MAX_ROWS, "station"));
    }
    if (rows <= KEPT_WHOLE) {
      kept.put(rows, entry);
    }
    entry.check(
        () ->
            new Station(
                "g",
                new Position(0, 0, entry.z()),
                bandOf(entry),
                entry.powerDbm(),
                1,
                entry.capacityMbps()));
    if (hasOwnBackhaul && entry.id().equals(OwnBackhaul.ID)) {
      throw entry.fault(
          "a station cannot be named 'own' beside "
              + Setting.OWN_BACKHAUL.mention()
              + ", since plans use that name for it; rename the station");
    }
    bandUsed |= entry.bandwidthMhz().isEmpty();
    channelsUsed |= entry.channels().isEmpty();
    double metres = distance(entry);
    if (metres < nearestMetres) {
      nearestMetres = metres;
      nearest = entry;
    }
    if (entry.inDegrees()
        && CoordinateChecks.isAtZero(entry)
        && metres > CoordinateChecks.SITE_METRES) {
      atZero = entry;
    }
    if (mayBeDown(entry, rows)) {
      return;
    }
    PriorityQueue<Leader> strongest =
        leaders.computeIfAbsent(
            kindOf(entry),
            kind -> new PriorityQueue<>(1, Comparator.comparingDouble(Leader::strengthDb)));
    Leader rival = new Leader(entry, strengthDb(entry, metres + NEARBY_METRES));
    if (strongest.size() < fleet.mostStations()) {
      strongest.add(rival);
    } else if (rival.strengthDb() > strongest.element().strengthDb()) {
      strongest.remove();
      strongest.add(rival);
    }
  }

  /**
   * A station that is down must rule no other out. Ids may yet gain a suffix, so prefixes match.
   */
  private boolean mayBeDown(Entry entry, long row) {
    return !down.isEmpty()
        && down.stream()
            .anyMatch(id -> id.startsWith(entry.id().isBlank() ? "g" + row : entry.id()));
  }

  private Kind kindOf(Entry entry) {
    return new Kind(bandOf(entry), entry.capacityMbps());
  }

  private double bandOf(Entry entry) {
    return entry.bandwidthMhz().orElse(bandMhz);
  }

  private double distance(Entry entry) {
    return frame.roughDistance(entry, middle);
  }

  private double strengthDb(Entry entry, double metres) {
    return entry.powerDbm() - 10 * exponent * Math.log10(Math.max(1, metres));
  }

  /**
   * Returns the stations that can matter over an area, or over the default area.
   *
   * @param overTerrain whether a hill can make a nearer station the worse one
   */
  List<Station> place(
      Optional<Area> area, boolean overTerrain, boolean hasUsers, Consumer<Notice> notices) {
    if (nearest == null) {
      if (hasOwnBackhaul) {
        return List.of();
      }
      throw none(listing);
    }
    if (atZero != null && rows <= KEPT_WHOLE) {
      CoordinateChecks.requireNotAtZero(atZero);
    } else if (atZero != null) {
      notices.accept(
          Notice.warning(atZero.describe() + " is a stray point at 0,0, too far away to matter"));
    }
    if (hasUsers
        && frame.map().isPresent()
        && nearestMetres > crowdRadius + CoordinateChecks.SITE_METRES) {
      kept.values()
          .forEach(entry -> CoordinateChecks.requireNotSwapped(frame, entry, middle, "the users"));
      throw nearest.fault(
          "this is the nearest station, and it is "
              + CoordinateChecks.kilometres(nearestMetres)
              + " from the users; check for a lost minus sign, or use a list that covers the site");
    }
    if (rows > KEPT_WHOLE) {
      double drift = given.numberOrUsual(Setting.DRIFT);
      double mastMetres = given.numberOrUsual(Setting.MAST_CLEARANCE) + drift;
      double separation =
          given.number(Setting.SEPARATION).orElse(Scenario.defaultSeparationMetres(drift));
      // However weak a station is, its mast closes the ground beside it. A route may pass that:
      // its base is within range of the area, and it stays within range of its base.
      double routeMetres = flights.map(known -> 2 * known.rangeMetres()).orElse(0.0);
      double keptMetres =
          Math.max(
              mastMetres + routeMetres,
              overTerrain
                  ? Math.max(
                      SiteGround.LONGEST_LINK_METRES, nearestMetres + SiteGround.RIVAL_METRES)
                  : 0);
      keepContenders(
          area.map(this::radiusOf).orElseGet(() -> radiusOfDefaultArea(mastMetres, separation)),
          ScenarioSettings.altitude(given).max() + drift,
          keptMetres);
      notices.accept(
          Notice.note(
              "kept "
                  + Text.count(kept.size(), "station")
                  + " of "
                  + Text.count(rows, "row")
                  + "; the others are too far away to matter"));
    }
    if (!bandUsed) {
      unused(Setting.BANDWIDTH, "bandwidthMhz").ifPresent(notices);
    }
    if (!channelsUsed && fleet.wanted()) {
      unused(Setting.CHANNELS, "channels").ifPresent(notices);
    }
    Ids ids = new Ids(kept.values(), "g", listing.idsMayRepeat());
    List<Station> stations = new ArrayList<>();
    kept.forEach(
        (row, entry) ->
            stations.add(
                new Station(
                    ids.of(entry, row),
                    frame.position(entry),
                    bandOf(entry),
                    entry.powerDbm(),
                    entry.channels().orElse(channels),
                    entry.capacityMbps())));
    return stations;
  }

  /** Returns the warning for a setting, if it was given, that every station overrules. */
  private Optional<Notice> unused(Setting setting, String key) {
    String mend =
        listing.inFile()
            ? "leave their column out with " + Setting.COLUMN.mention(setting.label() + "=")
            : "take \"" + key + "\" out of the scenario's stations";
    String text =
        setting.mention() + " is not used, because every station gives its own; to use it, " + mend;
    return given.number(setting).map(value -> Notice.warning(text));
  }

  /** The default area grows on each side for masts and a fleet, and by √2 of that at a corner. */
  private double radiusOfDefaultArea(double mastMetres, double separationMetres) {
    double room = 2 * mastMetres + separationMetres * Math.sqrt(fleet.mostStations() - 1.0);
    double radius = 2 * crowdRadius + NEARBY_METRES + 1.5 * (nearestMetres + room);
    return flights.map(known -> radiusWithBases(radius, known) + 1.5 * room).orElse(radius);
  }

  /** A box within a radius holds only the nearest base to it, and those that are close by. */
  private double radiusWithBases(double radius, Flights known) {
    double[] metres =
        known.bases().stream()
            .mapToDouble(base -> middle.groundDistance(base.above(0)))
            .sorted()
            .toArray();
    double furthestHeld =
        radius + Math.max(metres[0] + radius, Math.max(NEARBY_METRES, known.rangeMetres()));
    double furthest =
        Arrays.stream(metres).filter(each -> each <= furthestHeld).max().orElseThrow();
    return Math.sqrt(2) * Math.max(radius, furthest);
  }

  private double radiusOf(Area area) {
    return area.distanceTo(middle) + Math.hypot(area.width(), area.depth());
  }

  /**
   * A station is out if, at its best, it is weaker than others with its capacity and at least its
   * band at their worst, and they are as many as the drones, so that one of them is always free.
   *
   * @param keptMetres any station this near the area stays in
   */
  private void keepContenders(double areaRadius, double reachMetres, double keptMetres) {
    Map<Kind, Double> worstDb = new HashMap<>();
    Map<OptionalDouble, PriorityQueue<Double>> bestByCapacity = new HashMap<>();
    for (Kind kind :
        leaders.keySet().stream()
            .sorted(Comparator.comparingDouble(each -> -each.bandMhz()))
            .toList()) {
      PriorityQueue<Double> best =
          widerIsBetter
              ? bestByCapacity.computeIfAbsent(kind.capacityMbps(), key -> new PriorityQueue<>())
              : new PriorityQueue<>();
      for (Leader leader : Objects.requireNonNull(leaders.get(kind))) {
        Entry entry = leader.entry();
        best.add(
            strengthDb(entry, ROUGHNESS * distance(entry) + areaRadius + reachMetres + entry.z()));
        if (best.size() > fleet.mostStations()) {
          best.remove();
        }
      }
      if (best.size() == fleet.mostStations()) {
        worstDb.put(kind, best.element());
      }
    }
    kept.clear();
    AtomicLong row = new AtomicLong();
    listing.forEach(
        entry -> {
          double closest = distance(entry) / ROUGHNESS - areaRadius;
          long number = row.incrementAndGet();
          if (closest <= keptMetres
              || mayBeDown(entry, number)
              || strengthDb(entry, closest)
                  >= worstDb.getOrDefault(kindOf(entry), Double.NEGATIVE_INFINITY)) {
            kept.put(number, entry);
          }
        });
  }
}
