package dev.skycell.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes. They come out best bound first, and in a fixed order on ties.
 *
 * <p>Once they hold too much memory, new ones go on a stack and come out first. Depth-first search
 * finishes each subtree before it starts another, so the total stays near the limit.
 */
final class Frontier {
  private static final long MAX_BYTES = 96L << 20;

  private record Entry(Node node, long serial) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int byBound = Long.compare(other.node.bound(), node.bound());
      return byBound != 0 ? byBound : Long.compare(other.serial, serial);
    }
  }

  private final PriorityQueue<Entry> queue = new PriorityQueue<>();
  private final Deque<Node> stack = new ArrayDeque<>();
  private final long maxBytes;
  private long serial;
  private long bytes;

  Frontier() {
    this(MAX_BYTES);
  }

  Frontier(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  void add(Node node) {
    bytes += bytes(node);
    if (bytes > maxBytes) {
      stack.push(node);
    } else {
      queue.add(new Entry(node, serial++));
    }
  }

  /** Takes the next node whose bound is above the cutoff, and drops the others that it meets. */
  @Nullable Node take(long cutoff) {
    while (isDepthFirst() || !queue.isEmpty()) {
      Node node = isDepthFirst() ? stack.pop() : queue.remove().node();
      bytes -= bytes(node);
      if (node.bound() > cutoff) {
        return node;
      }
    }
    return null;
  }

  /** Returns whether nodes are coming out depth first. */
  boolean isDepthFirst() {
    return !stack.isEmpty();
  }

  /** Returns the highest bound of any node, or 0 if there is none. */
  long bound() {
    long bound = queue.isEmpty() ? 0 : queue.element().node().bound();
    for (Node node : stack) {
      bound = Math.max(bound, node.bound());
    }
    return bound;
  }

  /** Overestimates a node's memory, since siblings share their lists. */
  private static long bytes(Node node) {
    return 256 + 8L * node.shortlist().size() + 4L * node.stations().size();
  }
}
