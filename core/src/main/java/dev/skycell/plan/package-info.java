/**
 * The answer: where to hover, which station to use and whom to serve, and its independent check.
 */
@NullMarked
package dev.skycell.plan;

import org.jspecify.annotations.NullMarked;
