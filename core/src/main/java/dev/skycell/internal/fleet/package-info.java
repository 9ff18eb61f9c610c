/**
 * Searches for fleets, by branch and price on the engine for one drone. A <i>charge</i> is a user's
 * dual value: it is taken off that user's prices, to discourage two drones from sharing the user.
 */
@NullMarked
package dev.skycell.internal.fleet;

import org.jspecify.annotations.NullMarked;
