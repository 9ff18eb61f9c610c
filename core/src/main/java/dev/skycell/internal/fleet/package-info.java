/** Searches for fleets, by branch and price on the engine for one drone. */
@NullMarked
package dev.skycell.internal.fleet;

import org.jspecify.annotations.NullMarked;
