/** The inverse of Shannon's formula. Not API. */
@NullMarked
package dev.skycell.internal.shannon;

import org.jspecify.annotations.NullMarked;
