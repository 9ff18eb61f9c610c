package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.lists.Sightings.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether a list is a series: whether the same places repeat under several times. The less
 * surely its columns tell one place from another, the more of a pattern it takes.
 */
final class SeriesSurvey {
  /** One way to tell places and times, and the evidence of a series that it needs. */
  private record Trial(Sightings sightings, Predicate<Tally> isSeries) {}

  private record Finding(Sightings sightings, Tally tally) {}

  private final Header header;
  private final List<TimeColumns> candidates;
  private final List<Trial> trials = new ArrayList<>();

  /** The trials in which even one repeat is worth a warning. */
  private final List<Sightings> named = new ArrayList<>();

  /**
   * Prepares to be shown the rows.
   *
   * @param position the columns that say where a row is
   */
  SeriesSurvey(Header header, List<Row> sample, List<Integer> position) {
    this.header = header;
    candidates = TimeColumns.candidates(header, sample);
    List<Integer> name = header.placeNameColumns();
    List<Integer> both = Stream.concat(name.stream(), position.stream()).toList();
    boolean counted = header.has(Field.COUNT);
    for (TimeColumns time : candidates) {
      Sightings places = new Sightings(both, time);
      if (header.has(Field.TIME)) {
        trials.add(new Trial(places, tally -> tally.times() > 1));
      } else if (header.role() != Role.USERS || (name.isEmpty() && !counted)) {
        // A mast's cells, or the people at one address, rightly share a place.
        trials.add(new Trial(places, Tally::isRegular));
      } else if (name.isEmpty()) {
        trials.add(new Trial(places, tally -> recurs(tally, 1.0 / 3)));
      } else {
        trials.add(new Trial(places, tally -> recurs(tally, 0.1)));
        named.add(places);
      }
      if (!name.isEmpty()) {
        // People move, and positions are corrected.
        boolean unique = !header.idsMayRepeat() && name.equals(header.idColumns());
        trials.add(
            new Trial(
                new Sightings(name, time), tally -> unique ? recurs(tally, 0.1) : isPlain(tally)));
      }
      if (name.isEmpty() && counted) {
        // The places' names may be under a header that is not known, and their positions corrected.
        wordColumns(sample, position, time)
            .forEach(
                column ->
                    trials.add(
                        new Trial(new Sightings(List.of(column), time), SeriesSurvey::isPlain)));
      }
      if (!name.isEmpty() && counted) {
        // An id may only number the rows.
        trials.add(new Trial(new Sightings(position, time), SeriesSurvey::isPlain));
      }
    }
  }

  /** Returns the first few columns of words that say neither where nor when. */
  private IntStream wordColumns(List<Row> sample, List<Integer> position, TimeColumns time) {
    return IntStream.range(0, header.names().size())
        .filter(column -> !position.contains(column) && !time.columns().contains(column))
        .filter(
            column ->
                sample.stream()
                    .allMatch(
                        row ->
                            !row.cell(column).isEmpty() && !Numbers.startsAsOne(row.cell(column))))
        .limit(3);
  }

  private static boolean recurs(Tally tally, double shareOfPlaces) {
    return tally.recurring() >= Math.max(1, shareOfPlaces * tally.places());
  }

  private static boolean isPlain(Tally tally) {
    return tally.recurring() > 1 && tally.isRegular();
  }

  /** Returns whether any column could hold times. */
  boolean hasTimes() {
    return !candidates.isEmpty();
  }

  void add(Row row) {
    for (Trial trial : trials) {
      trial.sightings().add(row);
    }
  }

  /**
   * Returns how the list is a series, if it is one. Of several columns, the series' own tells the
   * most rows apart, and does so with the fewest times.
   */
  Optional<Sightings> series() {
    List<Finding> findings = new ArrayList<>();
    for (Trial trial : trials) {
      Tally tally = trial.sightings().tally();
      if (trial.isSeries().test(tally)) {
        findings.add(new Finding(trial.sightings(), tally));
      }
    }
    return findings.stream()
        .min(
            Comparator.comparingDouble(
                    (Finding found) -> -found.tally().pairs() / (double) found.tally().rows())
                .thenComparingInt(found -> found.tally().times())
                .thenComparingInt(found -> found.tally().places()))
        .map(Finding::sightings);
  }

  /** Says what is doubtful about a list that is no series. */
  Optional<String> doubt() {
    return named.stream()
        .filter(places -> places.tally().recurring() > 0)
        .findFirst()
        .map(
            places ->
                "a few places are listed again under another time in the "
                    + places.timeColumns().describe(header)
                    + ", and all their rows are added up; remove any that are out of date");
  }
}
