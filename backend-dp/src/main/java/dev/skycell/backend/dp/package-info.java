/** The default backend: an exact dynamic program in plain Java. */
@NullMarked
package dev.skycell.backend.dp;

import org.jspecify.annotations.NullMarked;
