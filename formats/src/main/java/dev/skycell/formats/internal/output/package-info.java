/** Picks the format that a plan is written in, and writes it to a file or a stream. */
@NullMarked
package dev.skycell.formats.internal.output;

import org.jspecify.annotations.NullMarked;
