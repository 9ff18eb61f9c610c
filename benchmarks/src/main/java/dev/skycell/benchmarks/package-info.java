/**
 * Measures the speed targets. Run from the checkout's root; {@code docs/performance.md} says how.
 */
@NullMarked
package dev.skycell.benchmarks;

import org.jspecify.annotations.NullMarked;
