/** Geometry that the verifier shares with the warnings about a plan, and with no search. */
@NullMarked
package dev.skycell.internal.verification;

import org.jspecify.annotations.NullMarked;
