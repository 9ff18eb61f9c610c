package dev.skycell.internal.rotation;

import static dev.skycell.internal.rotation.Post.ROUNDING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Looks for reliefs that a given number of spares can fly. It plays the service through under one
 * rule after another, until a rule leaves no post unserved.
 */
final class Dispatcher {

  /** How many rules are drawn at random, at most, after the regular ones. */
  private static final int RANDOM_RULES = 300;

  /** The share of a stay that an early relief may cut off. */
  private static final double MOST_CUT = 0.75;

  /** How early the regular rules send reliefs, as shares of the longest shift. */
  private static final double[] EARLY_SHARES = {0, 0.03, 0.1, 0.3, 1};

  /** Its multiples spread evenly over a shift, among any run of posts. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /**
   * Aircraft or batteries, beyond one for each post.
   *
   * @param count at least 1
   * @param rest the minutes that one needs after landing
   */
  record Spares(int count, double rest) {}

  /**
   * When to send a relief, if spares are ready.
   *
   * @param first for each post, the share of a shift that its first sortie aims to stay
   * @param early for each post, how many minutes before it is due
   * @param pace at 1, take-offs are spread so that the spares just keep up; at 0 they are not
   * @param thrift among a post's last so many reliefs, none is so early that it adds a sortie
   */
  private record Rule(List<Double> first, List<Double> early, double pace, int thrift) {}

  /** A post's next relief, which must take off by {@code due}. Calls are answered as wanted. */
  private record Call(int post, double due, double wanted, double earliest) {}

  private final List<Post> posts;
  private final List<Spares> spares;

  /** The work left, in reliefs tried. Counting work, not time, keeps the result repeatable. */
  private double budget;

  private Dispatcher(List<Post> posts, List<Spares> spares) {
    this.posts = posts;
    this.spares = spares;
    budget = 5_000 + posts.stream().mapToDouble(Post::reliefs).sum();
  }

  /** Returns the reliefs, or nothing if no rule worked. Some timetable may exist even then. */
  static Optional<List<Relief>> find(List<Post> posts, List<Spares> spares) {
    return new Dispatcher(posts, spares).find();
  }

  private Optional<List<Relief>> find() {
    List<Rule> regular = regularRules();
    Random random = new Random(1);
    for (int i = 0; i < regular.size() + RANDOM_RULES && budget > 0; i++) {
      Optional<List<Relief>> found = play(i < regular.size() ? regular.get(i) : randomRule(random));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Those that fly the fewest sorties come first: the thrifty ones, and the least early. */
  private List<Rule> regularRules() {
    List<Double> whole = perPost(i -> 1);
    List<Double> staggered = perPost(i -> 1 - (i * GOLDEN_RATIO) % 1);
    double longest = posts.stream().mapToDouble(Post::shift).max().orElse(0);
    List<Rule> rules = new ArrayList<>();
    for (double share : EARLY_SHARES) {
      List<Double> early = perPost(i -> share * longest);
      rules.add(new Rule(whole, early, 1, Integer.MAX_VALUE));
      rules.add(new Rule(whole, early, 0, Integer.MAX_VALUE));
    }
    for (double share : EARLY_SHARES) {
      List<Double> early = perPost(i -> share * longest);
      rules.add(new Rule(staggered, early, 1, 1));
      rules.add(new Rule(staggered, early, 0, 1));
      rules.add(new Rule(whole, early, 1, 0));
    }
    return rules;
  }

  private Rule randomRule(Random random) {
    double share = random.nextDouble();
    double spread = random.nextInt(2);
    return new Rule(
        perPost(i -> 1 - random.nextDouble()),
        perPost(i -> share * (1 - spread * random.nextDouble()) * posts.get(i).shift()),
        Math.min(1, 1.5 * random.nextDouble()),
        random.nextInt(4));
  }

  private List<Double> perPost(IntToDoubleFunction value) {
    return IntStream.range(0, posts.size()).mapToDouble(value).boxed().toList();
  }

  private Optional<List<Relief>> play(Rule rule) {
    PriorityQueue<Call> calls =
        new PriorityQueue<>(Comparator.comparingDouble(Call::wanted).thenComparingInt(Call::post));
    for (int post = 0; post < posts.size(); post++) {
      callAfter(post, 0, rule, calls);
    }
    List<PriorityQueue<Double>> ready = new ArrayList<>();
    for (Spares kind : spares) {
      ready.add(new PriorityQueue<>(Collections.nCopies(kind.count(), Double.NEGATIVE_INFINITY)));
    }
    List<Relief> reliefs = new ArrayList<>();
    double paced = Double.NEGATIVE_INFINITY;
    while (!calls.isEmpty()) {
      budget--;
      Call call = calls.remove();
      Post post = posts.get(call.post());
      double takeOff = Math.min(call.due(), Math.max(paced, call.earliest()));
      for (PriorityQueue<Double> times : ready) {
        takeOff = Math.max(takeOff, times.remove());
      }
      if (takeOff > call.due() + ROUNDING / 2) {
        return Optional.empty();
      }
      for (int kind = 0; kind < spares.size(); kind++) {
        ready.get(kind).add(takeOff + post.held(spares.get(kind).rest()));
      }
      paced = takeOff + rule.pace() * interval(post);
      reliefs.add(new Relief(call.post(), takeOff + post.out()));
      callAfter(call.post(), takeOff + post.out(), rule, calls);
    }
    return Optional.of(reliefs);
  }

  private void callAfter(int index, double arrival, Rule rule, PriorityQueue<Call> calls) {
    Post post = posts.get(index);
    if (post.isLast(arrival)) {
      return;
    }
    double stay = post.shift() * (arrival == 0 ? rule.first().get(index) : 1);
    double wanted = arrival + stay - rule.early().get(index);
    double earliest = Math.max(wanted, arrival + (1 - MOST_CUT) * stay);
    double left = post.reliefsBetween(arrival, post.end());
    if (left <= rule.thrift()) {
      double addsNoSortie = post.end() - left * post.shift();
      earliest = Math.max(earliest, addsNoSortie);
      wanted = Math.max(wanted, addsNoSortie - rule.early().get(index));
    }
    double out = post.out();
    calls.add(new Call(index, arrival + post.shift() - out, wanted - out, earliest - out));
  }

  /** Returns the minutes between take-offs at which the scarcest spares just keep up. */
  private double interval(Post post) {
    double interval = 0;
    for (Spares kind : spares) {
      interval = Math.max(interval, post.held(kind.rest()) / kind.count());
    }
    return interval;
  }
}
