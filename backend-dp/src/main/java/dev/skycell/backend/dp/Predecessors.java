package dev.skycell.backend.dp;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** The changes that led to each label, as a tree whose steps point to their parents. */
final class Predecessors {
  /** The memory that one step takes while they are swept. */
  static final int BYTES = 12;

  /** The step of the baseline itself. */
  static final int ROOT = 0;

  private int[] parents = new int[64];
  private int[] changes = new int[64];
  private int size = 1;

  int size() {
    return size;
  }

  /** Adds a step, and returns it. */
  int add(int parent, int change) {
    if (size == parents.length) {
      parents = Arrays.copyOf(parents, size + size / 2);
      changes = Arrays.copyOf(changes, parents.length);
    }
    parents[size] = parent;
    changes[size] = change;
    return size++;
  }

  /** Visits the changes that led to a step. */
  void walk(int step, IntConsumer visitor) {
    for (int at = step; at != ROOT; at = parents[at]) {
      visitor.accept(changes[at]);
    }
  }

  /** Drops the steps that neither the labels nor {@code extra} need. Returns extra's new index. */
  int sweep(Labels labels, int extra) {
    int[] moved = new int[size];
    moved[extra] = 1;
    for (int i = 0; i < labels.size; i++) {
      moved[labels.lastStep[i]] = 1;
    }
    for (int at = size - 1; at > ROOT; at--) {
      moved[parents[at]] |= moved[at];
    }
    moved[ROOT] = ROOT;
    int kept = 1;
    for (int at = 1; at < size; at++) {
      if (moved[at] != 0) {
        parents[kept] = moved[parents[at]];
        changes[kept] = changes[at];
        moved[at] = kept++;
      }
    }
    size = kept;
    for (int i = 0; i < labels.size; i++) {
      labels.lastStep[i] = moved[labels.lastStep[i]];
    }
    return moved[extra];
  }
}
