/** A scenario as it came from files: its place on the map, and what reading it found. */
@NullMarked
package dev.skycell.formats.site;

import org.jspecify.annotations.NullMarked;
