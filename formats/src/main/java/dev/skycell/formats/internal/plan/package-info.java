/** A plan in each format, and in words. Not API. */
@NullMarked
package dev.skycell.formats.internal.plan;

import org.jspecify.annotations.NullMarked;
