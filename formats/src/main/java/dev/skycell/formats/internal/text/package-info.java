/** Bytes to text and back: encodings, size limits, atomic writes and escaping. Not API. */
@NullMarked
package dev.skycell.formats.internal.text;

import org.jspecify.annotations.NullMarked;
