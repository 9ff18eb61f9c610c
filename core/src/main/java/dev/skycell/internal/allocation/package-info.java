/** From a position to a knapsack, and from its answer to a plan. Not API. */
@NullMarked
package dev.skycell.internal.allocation;

import org.jspecify.annotations.NullMarked;
