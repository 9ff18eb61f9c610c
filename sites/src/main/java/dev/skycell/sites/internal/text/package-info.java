/** Bytes to text and back: encodings, size limits, atomic writes and escaping. Not API. */
@NullMarked
package dev.skycell.sites.internal.text;

import org.jspecify.annotations.NullMarked;
