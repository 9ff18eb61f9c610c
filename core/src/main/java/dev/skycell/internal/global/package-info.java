/**
 * Branch and bound over boxes of positions. {@code docs/algorithms.md} proves each bound. Not API.
 */
@NullMarked
package dev.skycell.internal.global;

import org.jspecify.annotations.NullMarked;
