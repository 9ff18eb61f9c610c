/**
 * Skycell's entry point, {@link dev.skycell.Skycell}. Packages named {@code internal} are not API.
 */
@NullMarked
package dev.skycell;

import org.jspecify.annotations.NullMarked;
