package dev.skycell.internal.space;

import dev.skycell.scenario.Position;

/** Positions that one search must avoid, though the airspace allows them. Immutable. */
public interface Exclusion {

  Exclusion NONE =
      new Exclusion() {
        @Override
        public boolean excludes(Position position) {
          return false;
        }

        @Override
        public boolean excludesAll(Box box) {
          return false;
        }

        @Override
        public Position pushedOut(Position position) {
          return position;
        }
      };

  boolean excludes(Position position);

  /** Returns true only if every position of a box is excluded. */
  boolean excludesAll(Box box);

  /** Suggests a position near one that may be excluded. No bound rests on it. */
  Position pushedOut(Position position);
}
