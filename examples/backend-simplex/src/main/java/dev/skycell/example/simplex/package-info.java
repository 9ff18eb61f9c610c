/** A fourth backend, built on Skycell's public API alone. */
@NullMarked
package dev.skycell.example.simplex;

import org.jspecify.annotations.NullMarked;
