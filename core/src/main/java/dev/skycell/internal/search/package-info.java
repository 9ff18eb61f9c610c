/** Runs one search, for one drone or a fleet: from a prepared scenario and a goal to a plan. */
@NullMarked
package dev.skycell.internal.search;

import org.jspecify.annotations.NullMarked;
