/** The Lagrangian relaxation of the knapsack, shared by the searches and the DP. Not API. */
@NullMarked
package dev.skycell.internal.relaxation;

import org.jspecify.annotations.NullMarked;
