/** A plan beside its site, and in words, for the console and for every file. */
@NullMarked
package dev.skycell.formats.internal.summary;

import org.jspecify.annotations.NullMarked;
