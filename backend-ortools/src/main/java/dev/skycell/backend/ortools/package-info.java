/** The backend on Google OR-Tools' CP-SAT solver, which needs native code. */
@NullMarked
package dev.skycell.backend.ortools;

import org.jspecify.annotations.NullMarked;
