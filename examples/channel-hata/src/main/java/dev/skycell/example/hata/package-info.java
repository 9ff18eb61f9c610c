/** A channel model, built on Skycell's public API alone. */
@NullMarked
package dev.skycell.example.hata;

import org.jspecify.annotations.NullMarked;
