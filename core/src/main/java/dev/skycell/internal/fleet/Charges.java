package dev.skycell.internal.fleet;

import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.space.Polytope;
import dev.skycell.internal.space.Toll;
import dev.skycell.scenario.Position;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a drone pays for the things that drones must share: each user, and the room near some
 * points. None is negative.
 *
 * @param users for one user of each place; at most that user's highest price
 * @param rooms the limits that are charged for
 * @param rents for a whole share of each of those
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the arrays.
record Charges(long[] users, List<Crowding> rooms, long[] rents) implements Toll {
  static Charges none(int places) {
    return new Charges(new long[places], List.of(), new long[0]);
  }

  /** Returns the most that a fleet pays in all, or a number above any fleet's profit. */
  long total(Objective objective) {
    long total = objective.totalOf(users);
    for (long rent : rents) {
      total = Math.min(2 * Objective.MAX_TOTAL, total + rent);
    }
    return total;
  }

  @Override
  public long at(Position position) {
    long toll = 0;
    for (int room = 0; room < rents.length; room++) {
      toll += (long) ((double) rents[room] * rooms.get(room).shareAt(position));
    }
    return toll;
  }

  @Override
  public double[] below(Polytope region, double slopMetres) {
    double[] sums = new double[region.size()];
    for (int room = 0; room < rents.length; room++) {
      if (rents[room] > 0) {
        rooms.get(room).addBelow(region, slopMetres, (double) rents[room], sums);
      }
    }
    return sums;
  }

  /** Returns these, moved some share of the way to others. */
  Charges toward(Charges others, double share) {
    long[] blend = new long[users.length];
    Arrays.setAll(blend, i -> users[i] + (long) (share * (double) (others.users[i] - users[i])));
    List<Crowding> all = Stream.concat(rooms.stream(), others.rooms.stream()).distinct().toList();
    return new Charges(
        blend,
        all,
        all.stream()
            .mapToLong(room -> (long) ((1 - share) * rent(room) + share * others.rent(room)))
            .toArray());
  }

  /** Returns these with no rent for any room but some. */
  Charges keeping(List<Crowding> some) {
    return new Charges(
        users, List.copyOf(some), some.stream().mapToLong(room -> (long) rent(room)).toArray());
  }

  private double rent(Crowding room) {
    int index = rooms.indexOf(room);
    return index < 0 ? 0 : (double) rents[index];
  }
}
