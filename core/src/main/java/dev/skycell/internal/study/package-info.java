/** Experiments: their design, running them, and the statistics of their results. Not API. */
@NullMarked
package dev.skycell.internal.study;

import org.jspecify.annotations.NullMarked;
