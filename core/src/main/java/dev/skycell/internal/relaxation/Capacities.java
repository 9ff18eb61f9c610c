package dev.skycell.internal.relaxation;

/** The capacities that the {@link Lagrangian} relaxes, which may depend on the multipliers. */
public interface Capacities {
  /** Updates the capacities for these multipliers, just after the table has picked at them. */
  void respond(double lambda, double mu);

  double first();

  double second();

  /** Returns capacities that never change. */
  static Capacities fixed(double first, double second) {
    return new Capacities() {
      @Override
      public void respond(double lambda, double mu) {}

      @Override
      public double first() {
        return first;
      }

      @Override
      public double second() {
        return second;
      }
    };
  }
}
