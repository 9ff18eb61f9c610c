package dev.skycell.planning.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Method;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.settings.Typed;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.text.Place;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a user asks, as they typed it. It is read before the site is, so that a slip is named at
 * once, and becomes a {@link Request} once the site is known.
 */
public final class Question {
  private static final String ONE_DRONE =
      "; or leave out "
          + Setting.DRONES.mention()
          + ", "
          + Setting.COVER.mention()
          + " and the scenario's \"drones\"";
  private static final String A_FLEET =
      "add " + Setting.DRONES.mention("K") + " or " + Setting.COVER.mention("SHARE");

  private final Function<Setting, Optional<String>> typed;
  private final Optional<Double> share;
  private final Steering steering;

  /**
   * Reads the settings of a search.
   *
   * @param typed gives each setting's text, if it was given
   */
  public Question(Function<Setting, Optional<String>> typed) {
    this.typed = typed;
    if (has(Setting.SEARCH) && has(Setting.AT)) {
      throw Place.of(Setting.AT)
          .fault(
              "a given position needs no " + Setting.SEARCH.mention() + "; use one or the other");
    }
    share = read(Setting.COVER, Typed::share);
    Steering soFar = Steering.DEFAULT;
    for (Setting setting : Setting.ofSearch()) {
      Steering before = soFar;
      soFar = read(setting, text -> with(before, setting, text)).orElse(before);
    }
    steering = soFar;
  }

  /** Parses a setting if it was given, and blames it for any fault. */
  private <T> Optional<T> read(Setting setting, Function<String, T> parser) {
    return typed.apply(setting).map(text -> Place.of(setting).check(() -> parser.apply(text)));
  }

  private static Steering with(Steering steering, Setting setting, String text) {
    return switch (setting) {
      case SEARCH -> steering.withMethod(Method.named(text));
      case GAP -> steering.withGap(Typed.number(setting, text));
      case TIME_LIMIT -> steering.withTimeLimit(Typed.seconds(text));
      case THREADS -> steering.withThreads((int) setting.check(Typed.number(setting, text)));
      case SEED -> steering.withSeed(Typed.whole(setting, text));
      case GRID -> steering.withGridCells((int) setting.check(Typed.number(setting, text)));
      case TOLERANCE -> steering.withToleranceMetres(Typed.number(setting, text));
      default -> steering;
    };
  }

  private boolean has(Setting setting) {
    return typed.apply(setting).isPresent();
  }

  /** Returns whether the site must be read for a fleet, even if it names no number of drones. */
  public boolean asksForCover() {
    return share.isPresent();
  }

  /** Returns the request, with a warning for each setting that was given and has no effect. */
  public Request about(Site site, Backends backends, Duration analysisTime) {
    Goal goal = goal(site);
    Method method = steering.method();
    if (!Method.suiting(goal.isFleet()).contains(method)) {
      throw Place.of(Setting.SEARCH)
          .fault(
              method.label()
                  + (goal.isFleet()
                      ? " places one drone, and this is a fleet. Use global, greedy or kmeans"
                          + ONE_DRONE
                      : " places a fleet; " + A_FLEET));
    }
    List<Notice> notices = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      if (has(setting)) {
        whyIdle(setting, goal)
            .ifPresent(
                why -> notices.add(Notice.warning(setting.mention() + " has no effect " + why)));
      }
    }
    notices.addAll(site.notices());
    return new Request(site, goal, steering, backends, analysisTime, notices);
  }

  private Goal goal(Site site) {
    if (share.isEmpty() && site.scenario().drones().isEmpty()) {
      Optional<Goal> at = read(Setting.AT, text -> new Goal.At(position(site, text)));
      return at.orElse(new Goal.BestPosition());
    }
    if (has(Setting.AT)) {
      throw Place.of(Setting.AT)
          .fault("a position is for one drone, and this is a fleet. Leave it out" + ONE_DRONE);
    }
    return share.<Goal>map(Goal.Cover::new).orElse(new Goal.BestFleet());
  }

  private static Position position(Site site, String text) {
    List<Double> numbers =
        Typed.numbers(text, ",", 3, site.map().isPresent() ? "-37.81,144.96,100" : "750,750,120");
    return Positions.projected(site, numbers.get(0), numbers.get(1), numbers.get(2));
  }

  private Optional<String> whyIdle(Setting setting, Goal goal) {
    boolean fleet = goal.isFleet();
    return switch (setting) {
      case CHANNELS, SEPARATION, FREQUENCIES, OWN_BACKHAUL_DRONES ->
          fleet ? Optional.empty() : Optional.of("on one drone; " + A_FLEET);
      case GAP ->
          goal instanceof Goal.Cover
              ? Optional.of("with " + Setting.COVER.mention() + ", which counts whole drones")
              : onlyFor(Method.GLOBAL, goal);
      case THREADS -> fleet ? Optional.empty() : onlyFor(Method.GLOBAL, goal);
      case SEED -> onlyFor(fleet ? Method.KMEANS : Method.RANDOM, goal);
      case GRID, TOLERANCE ->
          fleet
              ? Optional.of("on a fleet; it is for one drone's " + Setting.SEARCH.mention("gss"))
              : onlyFor(Method.GSS, goal);
      default -> Optional.empty();
    };
  }

  private Optional<String> onlyFor(Method reader, Goal goal) {
    String meant = "; it is for " + Setting.SEARCH.mention(reader.label());
    if (goal instanceof Goal.At) {
      return Optional.of("with " + Setting.AT.mention() + meant);
    }
    return steering.method() == reader
        ? Optional.empty()
        : Optional.of("on the " + steering.method().label() + " search" + meant);
  }
}
