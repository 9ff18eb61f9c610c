/**
 * The front door: a request goes in, and a verified result comes out. Every front end calls {@link
 * dev.skycell.planning.internal.Planning}.
 */
@NullMarked
package dev.skycell.planning.internal;

import org.jspecify.annotations.NullMarked;
