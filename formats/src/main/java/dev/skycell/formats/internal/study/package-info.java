/** A study's folder: its settings, its rows, its figures, and merging shards. Not API. */
@NullMarked
package dev.skycell.formats.internal.study;

import org.jspecify.annotations.NullMarked;
