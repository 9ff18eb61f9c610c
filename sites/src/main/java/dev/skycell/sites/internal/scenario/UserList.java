package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.lists.people.Headcount;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A listing's users: read first, since they decide the frame, and then placed on it. */
final class UserList {
  private final Listing listing;
  private final List<Entry> entries = new ArrayList<>();
  private long heads;

  UserList(Listing listing) {
    this.listing = listing;
    listing.forEach(
        entry -> {
          heads += entry.count();
          entries.add(entry);
          if (heads > Scenario.MAX_USERS || entries.size() > Require.MAX_ROWS) {
            throw entry.fault(Headcount.overLimit(heads) + "; plan a smaller site");
          }
        });
  }

  List<Entry> entries() {
    return entries;
  }

  boolean hasWillingness() {
    return entries.stream().anyMatch(entry -> !entry.willingness().isEmpty());
  }

  boolean hasWeights() {
    return entries.stream().anyMatch(entry -> entry.weight() != 1);
  }

  Crowd place(
      Frame frame,
      List<Double> tiersMbps,
      Optional<List<Double>> prices,
      Consumer<Notice> notices) {
    Crowd users = place(frame, entry -> willingness(entry, tiersMbps, prices));
    remark(users, tiersMbps, prices.isPresent(), notices);
    return users;
  }

  private static List<Double> willingness(
      Entry entry, List<Double> tiersMbps, Optional<List<Double>> prices) {
    List<Double> stated =
        entry.willingness().isEmpty()
            ? prices.orElseThrow(
                () ->
                    entry.fault(
                        "this user has no willingness, and there are no prices; give one for each tier with "
                            + Setting.PRICES.mention()
                            + " or \"prices\""))
            : ScenarioSettings.prices(
                () -> entry.describe() + ", willingness", entry.willingness(), tiersMbps.size());
    return entry.weight() == 1
        ? stated
        : stated.stream().map(price -> price * entry.weight()).toList();
  }

  /** Places them, with what each would pay for each tier. */
  Crowd place(Frame frame, Function<Entry, List<Double>> pays) {
    List<Position> positions = entries.stream().map(frame::position).toList();
    if (!entries.isEmpty() && (frame.map().isPresent() || listing.inFile())) {
      CoordinateChecks.requireOneSite(frame, entries, positions);
      if (frame.map().isEmpty()) {
        CoordinateChecks.requireMetres(listing.place(), positions);
      }
    }
    Ids ids = new Ids(entries, "u", listing.idsMayRepeat());
    List<Crowd.Row> rows = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Position position = positions.get(i);
      List<Double> willingness = pays.apply(entry);
      String id = ids.of(entry, i + 1L);
      if (entry.count() > 0) {
        rows.add(
            entry.check(() -> new Crowd.Row(new User(id, position, willingness), entry.count())));
      }
    }
    ids.requireNoneNumbered(rows);
    return Crowd.of(rows);
  }

  private void remark(
      Crowd users, List<Double> tiersMbps, boolean hasPrices, Consumer<Notice> notices) {
    long empty = entries.stream().filter(entry -> entry.count() == 0).count();
    if (empty > 0) {
      notices.accept(
          Notice.note("no users come from " + Text.count(empty, "row") + " with a count of 0"));
    }
    if (entries.isEmpty() && listing.inFile()) {
      notices.accept(Notice.warning(listing.place().describe() + " has no rows below its header"));
    }
    if (hasPrices
        && !entries.isEmpty()
        && entries.stream().noneMatch(entry -> entry.willingness().isEmpty())) {
      notices.accept(
          Notice.warning("the prices are not used, because every user has a willingness"));
    }
    int[] rising = tiersMbps.stream().sorted().mapToInt(tiersMbps::indexOf).toArray();
    Crowd falling =
        Crowd.of(
            users.rows().stream().filter(row -> falls(row.user().willingness(), rising)).toList());
    if (!falling.isEmpty()) {
      notices.accept(
          Notice.warning(
              "prices fall as the rate rises for "
                  + Text.count(falling.size(), "user")
                  + ", first "
                  + Text.quote(falling.get(0).id())
                  + "; a faster tier that pays less is never chosen"));
    }
  }

  private static boolean falls(List<Double> prices, int[] rising) {
    for (int k = 1; k < rising.length; k++) {
      if (prices.get(rising[k]) < prices.get(rising[k - 1])) {
        return true;
      }
    }
    return false;
  }
}
