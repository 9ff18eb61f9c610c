/** Calling Skycell from a program. */
@NullMarked
package dev.skycell.example.library;

import org.jspecify.annotations.NullMarked;
